cmake_minimum_required(VERSION 3.21)
project(Spread LANGUAGES C)

find_package(Sessile 0.1 REQUIRED)
add_executable(spread spread.c)
target_link_libraries(spread PRIVATE Sessile::sessile)
