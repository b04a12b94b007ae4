cmake_minimum_required(VERSION 3.25)
project(rasterscope VERSION 0.1.0 LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

find_package(Catch2 QUIET)
option(RASTERSCOPE_TESTS "Build the tests" ${Catch2_FOUND})
option(RASTERSCOPE_BENCH "Set up the benchmark, which needs OpenCV, AGG, libgd and Clipper" OFF)
option(RASTERSCOPE_FUZZ "Set up the fuzzer, which needs Clang" OFF)
option(RASTERSCOPE_WERROR "Treat compiler warnings as errors" OFF)

if(EMSCRIPTEN)
    add_compile_options(-fwasm-exceptions -sSUPPORT_LONGJMP=wasm)
    add_link_options(-fwasm-exceptions -sSUPPORT_LONGJMP=wasm -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=8MB -sMODULARIZE
                     -sEXPORT_ES6 -sDYNAMIC_EXECUTION=0 -sINVOKE_RUN=0)
    # conda-forge has no Binaryen of just the version that is expected. Long functions compress better when they are
    # not inlined, even where they have one caller.
    set(RASTERSCOPE_SITE_LINKING -O2 -Wno-version-check -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=40)
endif()

add_subdirectory(third_party)

# Fused multiply-add is off so that floating-point tables are the same on every processor.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast -Wnon-virtual-dtor
                    -Woverloaded-virtual -Wimplicit-fallthrough -ffp-contract=off)
if(EMSCRIPTEN)
    # There a size has 32 bits, and places in a buffer are counted in 64. The limits keep every one below 2^31.
    add_compile_options(-Wno-shorten-64-to-32 -Wno-sign-conversion)
endif()
set(CMAKE_COMPILE_WARNING_AS_ERROR ${RASTERSCOPE_WERROR})

add_subdirectory(src)

if(EMSCRIPTEN)
    add_subdirectory(tests/web)
elseif(RASTERSCOPE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(RASTERSCOPE_FUZZ)
    add_subdirectory(tests/fuzz)
endif()
if(RASTERSCOPE_BENCH)
    add_subdirectory(tests/bench)
endif()
