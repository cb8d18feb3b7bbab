# The MPI launcher for ranks.c; empty in a build without MPI.
set(launcher "")
if(SESSILE_MPI AND MPI_C_FOUND AND MPIEXEC_EXECUTABLE)
  set(launcher ${MPIEXEC_EXECUTABLE})
endif()
set_source_files_properties(support/ranks.c PROPERTIES COMPILE_DEFINITIONS SESSILE_LAUNCHER="${launcher}")
