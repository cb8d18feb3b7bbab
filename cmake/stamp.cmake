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

# A folder's numbers depend on its own files, on those of the folder above it, and on the physics in core.
set(physics core/wetting.[ch] core/equilibrium*.[ch] core/start*.[ch] core/profile.[ch])
string(REPLACE "," ";" FOLDERS "${FOLDERS}")
set(table "")
foreach(folder IN LISTS FOLDERS)
  cmake_path(GET folder PARENT_PATH parent)
  hash_sources(hash ${physics} ${folder}/*.[ch] ./${parent}/*.[ch])
  string(APPEND table "{\"${folder}\", \"${hash}\"}, ")
endforeach()
string(SHA256 all "${table}")
string(SUBSTRING ${all} 0 16 all)

file(CONFIGURE OUTPUT "${STAMP}" @ONLY CONTENT [[
#define SESSILE_STAMP_VERSION "@version@"
#define SESSILE_STAMP_FOLDERS @table@
#define SESSILE_STAMP_ALL "@all@"
]])
