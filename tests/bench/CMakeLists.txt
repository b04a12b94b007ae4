# The peers are needed by the benchmark alone. Debian's libopencv-imgproc-dev has no CMake or pkg-config file.
find_package(PkgConfig REQUIRED)
pkg_check_modules(peers REQUIRED IMPORTED_TARGET gdlib libagg polyclipping)
find_path(OPENCV_INCLUDE opencv2/imgproc.hpp PATH_SUFFIXES opencv4 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX platform_bench)
add_executable(rasterscope_bench EXCLUDE_FROM_ALL ${sources})
set_target_properties(rasterscope_bench PROPERTIES UNITY_BUILD OFF)
target_include_directories(rasterscope_bench PRIVATE ..)
target_include_directories(rasterscope_bench SYSTEM PRIVATE ${OPENCV_INCLUDE})
target_link_libraries(rasterscope_bench PRIVATE rasterscope_ui PkgConfig::imgui PkgConfig::peers opencv_imgproc opencv_core)

add_executable(platform_bench EXCLUDE_FROM_ALL platform_bench.cpp race_bench.cpp)
target_include_directories(platform_bench PRIVATE ..)
target_link_libraries(platform_bench PRIVATE rasterscope_check)
