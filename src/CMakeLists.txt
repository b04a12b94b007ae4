include(layers.cmake)
include(catalog/recipes.cmake)
include(embedded/embed.cmake)

# These folders precompile headers, for themselves and for the folders after them.
set(precompiled_input <algorithm> <array> <cmath> <deque> <filesystem> <functional> <map> <memory> <optional> <span>
    <string> <utility> <variant> <vector> <fmt/core.h> <glm/geometric.hpp> <glm/mat3x3.hpp> <glm/mat4x4.hpp> <glm/vec2.hpp> )
set(precompiled_raster trace/recorder.hpp)

# Under CMAKE_UNITY_BUILD a folder is compiled as one file, which is several times quicker. These cannot be, since
# each of their algorithms has a private class called Teacher.
set(compiled_apart raster fill transform clip curve surface glyph)

# A build has one of the two platforms, and a browser starts no processes.
if(EMSCRIPTEN)
    set(left_out "platform/desktop/|lab/(bgi|compile|run|source|process)|cli/lab_command")
    # The site is downloaded, so the other folders are made small and not fast. The algorithms' loops are templates,
    # which site.cmake has compiled for speed where they are used. A precompiled header serves only one of the two kinds.
    set(made_fast input embedded geometry framebuffer trace scene)
    set(precompiled_io scene/scene.hpp)
else()
    set(left_out platform/web/)
    set(lab_library ${CMAKE_CURRENT_SOURCE_DIR}/lab/library/*.[ch] ${CMAKE_CURRENT_SOURCE_DIR}/lab/library/*.cc)
endif()

# Each folder is one library, linked to the rows above it.
set(above fmt::fmt glm::glm)
foreach(row IN LISTS RASTERSCOPE_LAYERS)
    separate_arguments(row)
    foreach(folder IN LISTS row)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
        list(FILTER sources EXCLUDE REGEX "/main\\.cpp$|/src/(${left_out})")
        add_library(rasterscope_${folder} STATIC ${sources})
        target_include_directories(rasterscope_${folder} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
        target_link_libraries(rasterscope_${folder} PUBLIC ${above})
        if(folder IN_LIST compiled_apart)
            set_target_properties(rasterscope_${folder} PROPERTIES UNITY_BUILD OFF)
        endif()
        set(kind fast)
        if(EMSCRIPTEN AND NOT folder IN_LIST made_fast)
            set(kind small)
            target_compile_options(rasterscope_${folder} PRIVATE -Oz)
        endif()
        if(DEFINED precompiled_${folder})
            target_precompile_headers(rasterscope_${folder} PRIVATE ${precompiled_input} ${precompiled_${folder}})
            set(precompiler_${kind} rasterscope_${folder})
        else()
            target_precompile_headers(rasterscope_${folder} REUSE_FROM ${precompiler_${kind}})
        endif()
    endforeach()
    list(TRANSFORM row PREPEND rasterscope_ OUTPUT_VARIABLE above)
endforeach()

list_recipes(rasterscope_catalog)

target_link_libraries(rasterscope_geometry PRIVATE PkgConfig::gmp)
target_link_libraries(rasterscope_editor PRIVATE ZLIB::ZLIB)
target_link_libraries(rasterscope_io PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> PNG::PNG JPEG::JPEG
    PkgConfig::exif Freetype::Freetype)
target_link_libraries(rasterscope_figure PRIVATE Freetype::Freetype GIF::GIF)
target_link_libraries(rasterscope_platform PRIVATE nlohmann_json::nlohmann_json)
target_link_libraries(rasterscope_ui PRIVATE PkgConfig::imgui ${CMAKE_DL_LIBS})
target_link_libraries(rasterscope_cli PRIVATE CLI11::CLI11)

set_source_files_properties(embedded/embedded.cpp PROPERTIES
                            COMPILE_DEFINITIONS RASTERSCOPE_VERSION="${PROJECT_VERSION}")
file(GLOB_RECURSE assets CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     ${PROJECT_SOURCE_DIR}/assets/* ${PROJECT_SOURCE_DIR}/shaders/* ${lab_library})
embed_files(rasterscope_embedded ${assets} "fonts/text=${FONT_TEXT}" "fonts/bold=${FONT_BOLD}" "fonts/mono=${FONT_MONO}")

if(EMSCRIPTEN)
    include(platform/web/site.cmake)
    return()
endif()

target_link_libraries(rasterscope_lab PRIVATE PkgConfig::stb)
target_link_libraries(rasterscope_platform PUBLIC glad PRIVATE glfw Threads::Threads)
add_executable(rasterscope cli/main.cpp)
target_link_libraries(rasterscope PRIVATE rasterscope_cli)
set_target_properties(rasterscope PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(install/install.cmake)

# Panels and argument parsing are no faster for more optimisation, and take much longer to build.
foreach(folder ui cli)
    target_compile_options(rasterscope_${folder} PRIVATE $<$<CONFIG:Release>:-Og>)
    set_target_properties(rasterscope_${folder} PROPERTIES DISABLE_PRECOMPILE_HEADERS ON) # They were made for -O2.
endforeach()
