# A test for each shipped gate, labelled with its tier. CTest asks the command for them when it starts, so a new
# gate needs no new build. They share their runs with `make report`.
file(READ ${CMAKE_CURRENT_LIST_DIR}/discover.cmake.in discovery)
string(CONFIGURE "${discovery}" discovery @ONLY)
file(GENERATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/discover_gates.cmake CONTENT "${discovery}")
set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_BINARY_DIR}/discover_gates.cmake)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/discover.cmake.in)
