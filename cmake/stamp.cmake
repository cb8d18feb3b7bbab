# Writes the header STAMP with the version, and a hash of the sources that decide each solver's numbers.
# It runs at every build, and leaves an unchanged header alone.

cmake_minimum_required(VERSION 3.21)

set(version ${VERSION})
if(GIT AND EXISTS "${SOURCE}/.git")
  execute_process(COMMAND "${GIT}" --no-optional-locks log -1 --format=%h WORKING_DIRECTORY "${SOURCE}"
                  OUTPUT_VARIABLE commit OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  # A new report is output, and does not make the program another one.
  execute_process(COMMAND "${GIT}" --no-optional-locks status --porcelain --untracked-files=no -- . ":!reports"
                  WORKING_DIRECTORY "${SOURCE}" OUTPUT_VARIABLE changes ERROR_QUIET)
  if(commit)
    string(APPEND version "+${commit}")
  endif()
  if(changes)
    string(APPEND version "-dirty")
  endif()
endif()

function(hash_sources result)
  list(TRANSFORM ARGN PREPEND "${SOURCE}/")
  file(GLOB files ${ARGN})
  set(hashes "")
  foreach(file IN LISTS files)
    file(SHA256 "${file}" hash)
    string(APPEND hashes ${hash})
  endforeach()
  string(SHA256 hash "${hashes}")
  string(SUBSTRING ${hash} 0 16 hash)
  set(${result} ${hash} PARENT_SCOPE)
endfunction()

set(core core/wetting.[ch] core/equilibrium*.[ch] core/start*.[ch] core/profile.[ch])
hash_sources(iblb ${core} iblb/*.[ch])
hash_sources(axi ${core} iblb/axi/*.[ch] iblb/units*.[ch] iblb/lanes.h iblb/peskin.h)
hash_sources(bem ${core} bem/*.[ch])
string(SHA256 all "${iblb}${axi}${bem}")
string(SUBSTRING ${all} 0 16 all)

file(CONFIGURE OUTPUT "${STAMP}" @ONLY CONTENT [[
#define SESSILE_STAMP_VERSION "@version@"
#define SESSILE_STAMP_FOLDERS {"iblb", "@iblb@"}, {"iblb/axi", "@axi@"}, {"bem", "@bem@"}
#define SESSILE_STAMP_ALL "@all@"
]])
