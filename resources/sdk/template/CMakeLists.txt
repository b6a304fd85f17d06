cmake_minimum_required(VERSION 3.17)
project(my_function CXX)

# beryl.cmake and beryl_user.h lie here, or one folder up in the SDK itself.
list(APPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_SOURCE_DIR}" "${CMAKE_CURRENT_SOURCE_DIR}/..")
include(beryl)

beryl_add_function(my_function function.cpp function.def)
