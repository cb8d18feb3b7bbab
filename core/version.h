/* Which code this is. The strings are static. */
#ifndef SESSILE_CORE_VERSION_H
#define SESSILE_CORE_VERSION_H

/* Such as "0.1.0+6f451f8", with "-dirty" if the source had uncommitted changes. */
const char *sessile_version(void);

/* A hash of the sources that decide a solver's numbers, by SessileSolver.folder: "iblb/3d", "iblb/axi" or
 * "bem". Any other folder gets the hash of all solvers' sources. */
const char *sessile_fingerprint(const char *folder);

#endif
