# beryl_add_function(NAME SOURCE...) builds NAME.dll, NAME.so or NAME.dylib, with no runtime to install beside it.
# A .def file among the sources decides the exports on Windows, and is ignored elsewhere.

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Debug or Release" FORCE)
endif()

function(beryl_add_function name)
  set(target "${name}_function")
  add_library(${target} SHARED ${ARGN})
  target_include_directories(${target} PRIVATE "${CMAKE_CURRENT_FUNCTION_LIST_DIR}")

  # The generator expression keeps Visual Studio from adding Debug or Release to the path.
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME "${name}"
    PREFIX ""
    LIBRARY_OUTPUT_DIRECTORY "$<1:${CMAKE_BINARY_DIR}>"
    RUNTIME_OUTPUT_DIRECTORY "$<1:${CMAKE_BINARY_DIR}>"
    C_VISIBILITY_PRESET hidden
    CXX_VISIBILITY_PRESET hidden
    MSVC_RUNTIME_LIBRARY "MultiThreaded$<$<CONFIG:Debug>:Debug>")

  if(WIN32 AND ARGN MATCHES "\\.def(;|$)")
    target_compile_definitions(${target} PRIVATE "BERYL_EXPORT=")
  endif()
  if(MSVC)
    target_compile_definitions(${target} PRIVATE _CRT_SECURE_NO_WARNINGS)
  elseif(MINGW)
    target_link_options(${target} PRIVATE -static -Wl,--enable-stdcall-fixup)
  elseif(UNIX)
    target_link_libraries(${target} PRIVATE m)
  endif()
endfunction()
