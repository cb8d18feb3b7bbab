/* One meridian from a file, in R0. */
#ifndef SESSILE_CORE_CASE_PROFILE_FILE_H
#define SESSILE_CORE_CASE_PROFILE_FILE_H

#include "core/profile.h"

/* The file has the columns r and z, or two with no names. If it has times too, its last profile is taken. The
 * outline may have any form that core/physics/outline.h takes. The caller frees the profile. */
bool sessile_profile_read(const char *path, SessileProfile *profile, SessileError *error);

#endif
