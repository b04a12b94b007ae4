# embed_files(TARGET FILE...) defines embedded_files() in TARGET. A FILE is a path in the project, or NAME=PATH.
# The assembler includes the bytes, which is far quicker than compiling them as an array. Emscripten's Clang has #embed.
function(embed_files target)
    set(index 0)
    foreach(name IN LISTS ARGN)
        set(path ${PROJECT_SOURCE_DIR}/${name})
        if(name MATCHES "^([^=]+)=(.+)$")
            set(name ${CMAKE_MATCH_1})
            set(path ${CMAKE_MATCH_2})
        endif()
        set(symbol rasterscope_file_${index})
        if(EMSCRIPTEN)
            string(APPEND blobs "static const unsigned char ${symbol}[] = {\n#embed \"${path}\"\n};\n")
            string(APPEND entries "        {\"${name}\", {reinterpret_cast<const char*>(${symbol}), sizeof ${symbol}}},\n")
        else()
            string(APPEND blobs "asm(R\"(.pushsection .rodata\n${symbol}: .incbin \"${path}\"\n${symbol}_end:\n.popsection)\");\n"
                                "extern \"C\" const char ${symbol}[], ${symbol}_end[];\n")
            string(APPEND entries "        {\"${name}\", {${symbol}, ${symbol}_end}},\n")
        endif()
        list(APPEND paths ${path})
        math(EXPR index "${index} + 1")
    endforeach()

    set(source ${CMAKE_CURRENT_BINARY_DIR}/embedded_files.cpp)
    file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
#include "embedded/embedded.hpp"
@blobs@
std::span<const rasterscope::EmbeddedFile> rasterscope::embedded_files() {
    static const EmbeddedFile files[] = {
@entries@    };
    return files;
}
]])
    set_source_files_properties(${source} PROPERTIES OBJECT_DEPENDS "${paths}" SKIP_PRECOMPILE_HEADERS ON
                                SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -w)
    target_sources(${target} PRIVATE ${source})
endfunction()
