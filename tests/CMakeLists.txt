pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

# Every test_*.c is one program. All other C files here are helpers that any test may call.
file(GLOB test_sources CONFIGURE_DEPENDS */test_*.c)
file(GLOB helper_sources CONFIGURE_DEPENDS support/*.c core/*.c iblb/*.c bem/*.c fem/*.c external/*.c compare/*.c cli/*.c)
list(FILTER helper_sources EXCLUDE REGEX "/test_[^/]*$")

add_library(test_helpers STATIC ${helper_sources})
target_link_libraries(test_helpers PUBLIC sessile_library PkgConfig::CMOCKA)
target_compile_definitions(test_helpers PUBLIC SESSILE_SOURCE_DIR="${PROJECT_SOURCE_DIR}" SESSILE_CMAKE="${CMAKE_COMMAND}"
                                               SESSILE_PROGRAM="$<TARGET_FILE:sessile>")

set(longest_test 600)
if(CMAKE_CROSSCOMPILING_EMULATOR) # which is up to a hundred times slower
  set(longest_test 3600)
endif()

foreach(source IN LISTS test_sources)
  string(REGEX REPLACE ".*/([^/]+)/test_([^/]+)\\.c$" "\\1" folder ${source})
  string(REGEX REPLACE ".*/([^/]+)/test_([^/]+)\\.c$" "\\1_\\2" name ${source})
  add_executable(test_${name} ${source})
  target_link_libraries(test_${name} PRIVATE test_helpers)
  if(folder STREQUAL "cli")
    add_dependencies(test_${name} sessile)
  endif()
  add_test(NAME ${name} COMMAND test_${name})
  set_tests_properties(${name} PROPERTIES LABELS ${folder} TIMEOUT ${longest_test} ENVIRONMENT OMP_WAIT_POLICY=passive)
endforeach()

# A folder's tests.cmake adds the tests and labels that this rule does not cover.
file(GLOB further_tests CONFIGURE_DEPENDS */tests.cmake)
foreach(file IN LISTS further_tests)
  include(${file})
endforeach()
