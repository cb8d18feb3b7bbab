# KLU and AMD, from SuiteSparse. Debian 12 has no pkg-config or CMake files for them.
find_path(SUITESPARSE_HEADERS klu.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(KLU_LIBRARY klu REQUIRED)
find_library(AMD_LIBRARY amd REQUIRED)
list(APPEND dependency_headers ${SUITESPARSE_HEADERS})
list(APPEND dependency_files ${KLU_LIBRARY} ${AMD_LIBRARY})
