foreach(solver bem iblb-axi iblb-3d)
  add_test(NAME released_${solver} COMMAND ${CMAKE_CURRENT_LIST_DIR}/resume.sh $<TARGET_FILE:sessile> ${solver})
  set_tests_properties(released_${solver} PROPERTIES LABELS released TIMEOUT 600 ENVIRONMENT OMP_NUM_THREADS=1)
endforeach()
