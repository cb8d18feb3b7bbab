# AMD, from SuiteSparse. Debian 12 has no pkg-config or CMake file for it.
find_path(SUITESPARSE_HEADERS amd.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(AMD_LIBRARY amd REQUIRED)
list(APPEND dependency_headers ${SUITESPARSE_HEADERS})
list(APPEND dependency_files ${AMD_LIBRARY})
