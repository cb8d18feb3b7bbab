# Each fuzz_NAME.c is a libFuzzer target, and corpus/NAME holds its seeds and the inputs that once broke it.
# Every build replays those as a test; the preset "fuzz" builds the fuzzers themselves.
option(SESSILE_FUZZ "Link the fuzz targets with libFuzzer (needs Clang)" OFF)
add_custom_target(fuzzers)
if(SESSILE_FUZZ) # The solvers parse nothing, and their kernels take minutes to instrument.
  get_target_property(parser_sources sessile_library SOURCES)
  list(FILTER parser_sources EXCLUDE REGEX "/(iblb|bem|fem)/([a-z0-9_]+/)?[a-z0-9_]+\\.c$")
  set_property(TARGET sessile_library PROPERTY SOURCES ${parser_sources})
endif()

file(GLOB fuzz_sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/fuzz_*.c)
foreach(source IN LISTS fuzz_sources)
  string(REGEX REPLACE ".*/fuzz_([^/]+)\\.c$" "\\1" name ${source})
  add_executable(fuzz_${name} ${source} ${CMAKE_CURRENT_LIST_DIR}/fuzz.c)
  target_link_libraries(fuzz_${name} PRIVATE sessile_library)
  if(SESSILE_FUZZ)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  else()
    target_sources(fuzz_${name} PRIVATE ${CMAKE_CURRENT_LIST_DIR}/replay.c)
  endif()
  add_dependencies(fuzzers fuzz_${name})

  file(GLOB corpus CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/corpus/${name}/*)
  add_test(NAME fuzz_${name} COMMAND fuzz_${name} ${corpus})
  set_tests_properties(fuzz_${name} PROPERTIES LABELS fuzz TIMEOUT 60)
endforeach()
