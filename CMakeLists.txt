cmake_minimum_required(VERSION 3.21)
project(Sessile VERSION 0.1.0 DESCRIPTION "Validation and benchmarks for wetting simulations" LANGUAGES C)

option(SESSILE_MPI "Divide runs and studies over MPI ranks, if MPI is found" ON)
option(SESSILE_WERROR "Treat warnings as errors" OFF)
include(CTest)
include(GNUInstallDirs)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_definitions(_GNU_SOURCE)
add_compile_options(-Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -fno-math-errno
                    $<$<BOOL:${SESSILE_WERROR}>:-Werror>)

find_package(PkgConfig REQUIRED)
find_package(GSL REQUIRED)
find_package(HDF5 REQUIRED COMPONENTS C)
find_package(OpenMP REQUIRED COMPONENTS C)
pkg_check_modules(INIH REQUIRED IMPORTED_TARGET inih)
pkg_check_modules(CJSON REQUIRED IMPORTED_TARGET libcjson)
if(SESSILE_MPI)
  find_package(MPI COMPONENTS C)
endif()

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS core/*.c iblb/*.c bem/*.c compare/*.c)
add_library(sessile_library STATIC ${library_sources})
set_target_properties(sessile_library PROPERTIES OUTPUT_NAME sessile)
target_include_directories(sessile_library PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(sessile_library PUBLIC GSL::gsl HDF5::HDF5 OpenMP::OpenMP_C PkgConfig::INIH PkgConfig::CJSON m)
if(SESSILE_MPI AND MPI_C_FOUND)
  target_link_libraries(sessile_library PUBLIC MPI::MPI_C)
  target_compile_definitions(sessile_library PRIVATE SESSILE_WITH_MPI)
endif()

find_package(Git QUIET)
string(REPLACE "${PROJECT_SOURCE_DIR}/" "" folders "${library_sources}")
list(TRANSFORM folders REPLACE "/[^/]*$" "")
list(FILTER folders EXCLUDE REGEX "^compare")
list(REMOVE_DUPLICATES folders)
list(JOIN folders "," folders)
set(stamp ${PROJECT_BINARY_DIR}/generated/version_stamp.h)
add_custom_target(sessile_stamp BYPRODUCTS ${stamp} COMMENT "Checking the version" VERBATIM
                  COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DSTAMP=${stamp} -DGIT=${GIT_EXECUTABLE}
                          -DVERSION=${PROJECT_VERSION} -DFOLDERS=${folders} -P ${PROJECT_SOURCE_DIR}/cmake/stamp.cmake)
add_dependencies(sessile_library sessile_stamp)
set_source_files_properties(core/system/version.c PROPERTIES INCLUDE_DIRECTORIES ${PROJECT_BINARY_DIR}/generated)

file(RELATIVE_PATH data_from_program ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/sessile)
set_property(SOURCE core/system/shipped.c PROPERTY COMPILE_DEFINITIONS
             SESSILE_DATA_FROM_PROGRAM="${data_from_program}" SESSILE_DATA_IN_SOURCE="${PROJECT_SOURCE_DIR}"
             SESSILE_DATA_INSTALLED="${CMAKE_INSTALL_FULL_DATADIR}/sessile")

# A file named *_avx2.c or *_avx512.c is built for that instruction set, and called only where it exists.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  foreach(source IN LISTS library_sources)
    if(source MATCHES "_avx512\\.c$")
      set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS "-mavx512f;-mavx512vl;-mavx512dq;-mavx512bw;-mfma")
    elseif(source MATCHES "_avx2\\.c$")
      set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS "-mavx2;-mfma")
    endif()
  endforeach()
endif()

file(GLOB_RECURSE command_sources CONFIGURE_DEPENDS cli/*.c)
add_executable(sessile ${command_sources})
target_link_libraries(sessile PRIVATE sessile_library)

include(cmake/install.cmake)

if(BUILD_TESTING)
  add_subdirectory(tests)
endif()
