cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(VOROLAB_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(vorolab GIT_REPOSITORY ${VOROLAB_GIT_URL} GIT_TAG ${VOROLAB_GIT_TAG})
  FetchContent_MakeAvailable(vorolab)
else()
  find_package(vorolab REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE vorolab::algos)
