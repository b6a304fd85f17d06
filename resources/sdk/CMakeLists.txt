# Builds the samples. template/README.md has the commands for each compiler.
cmake_minimum_required(VERSION 3.17)
project(beryl_samples C)
include(beryl.cmake)

foreach(sample deviation_correction pressure_at_datum water_holdup window_statistics)
  beryl_add_function(${sample} samples/${sample}.c)
endforeach()
