add_test(NAME compare_readings COMMAND ${CMAKE_CURRENT_LIST_DIR}/readings.sh ${PROJECT_SOURCE_DIR}/tests/data/lattices
                                       ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:sessile>)
set_tests_properties(compare_readings PROPERTIES LABELS compare TIMEOUT ${longest_test})
