# Finds GMP and its C++ classes as vorolab::gmp. CGAL ships a FindGMP, hence the longer name.
find_path(VorolabGMP_INCLUDE_DIR gmpxx.h)
find_library(VorolabGMP_LIBRARY gmp)
find_library(VorolabGMP_CXX_LIBRARY gmpxx)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(VorolabGMP
  REQUIRED_VARS VorolabGMP_LIBRARY VorolabGMP_CXX_LIBRARY VorolabGMP_INCLUDE_DIR)

if(VorolabGMP_FOUND AND NOT TARGET vorolab::gmp)
  add_library(vorolab::gmp INTERFACE IMPORTED GLOBAL)
  target_include_directories(vorolab::gmp INTERFACE ${VorolabGMP_INCLUDE_DIR})
  target_link_libraries(vorolab::gmp INTERFACE ${VorolabGMP_CXX_LIBRARY} ${VorolabGMP_LIBRARY})
endif()
