add_test(NAME external_manual COMMAND ${CMAKE_CURRENT_LIST_DIR}/manual.sh $<TARGET_FILE:sessile>
                                      ${PROJECT_SOURCE_DIR}/docs/external-solvers.md)
set_tests_properties(external_manual PROPERTIES LABELS external TIMEOUT 600 ENVIRONMENT OMP_NUM_THREADS=1)

# Each is skipped where its program is not installed.
foreach(program gerris openfoam)
  add_test(NAME external_${program} COMMAND ${CMAKE_CURRENT_LIST_DIR}/${program}.sh $<TARGET_FILE:sessile>)
  set_tests_properties(external_${program} PROPERTIES LABELS ${program} TIMEOUT 1800 SKIP_RETURN_CODE 77)
endforeach()
