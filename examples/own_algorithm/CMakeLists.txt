cmake_minimum_required(VERSION 3.25)
project(own_algorithm LANGUAGES CXX)

# The target exists already if a parent project has added vorolab's source tree.
if(NOT TARGET vorolab::cli)
  find_package(vorolab REQUIRED)
endif()

add_executable(own_algorithm main.cpp)
target_link_libraries(own_algorithm PRIVATE vorolab::cli)
