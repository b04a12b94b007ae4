# The site: the program as WebAssembly, and the page round it. make-site puts them together.
set(here ${CMAKE_CURRENT_LIST_DIR})

# These have the loops over pixels, where speed is worth its bytes.
target_compile_options(rasterscope_framebuffer PRIVATE -O2 -msimd128)
set_target_properties(rasterscope_framebuffer PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
set_source_files_properties(catalog/line_entries.cpp catalog/curve_entries.cpp catalog/polygon_entries.cpp
    catalog/seed_entries.cpp PROPERTIES COMPILE_OPTIONS "-O2;-msimd128" SKIP_PRECOMPILE_HEADERS ON)

target_link_libraries(rasterscope_io PRIVATE system)

# What the page calls is what web/ defines with a name that starts with program_.
set(exports _main _malloc)
foreach(file background page_input window)
    file(STRINGS ${here}/${file}.cpp lines REGEX "^[a-z\"C ]+ program_[a-z_]+\\(")
    list(TRANSFORM lines REPLACE ".* (program_[a-z_]+)\\(.*" "_\\1")
    list(APPEND exports ${lines})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${here}/${file}.cpp)
endforeach()
list(JOIN exports "," exports)

target_link_options(rasterscope_platform INTERFACE "SHELL:--js-library ${here}/imports.js" -sMIN_WEBGL_VERSION=2
                    -sMAX_WEBGL_VERSION=2 -sENVIRONMENT=web -sFORCE_FILESYSTEM
                    -sEXPORTED_RUNTIME_METHODS=callMain,FS,stringToNewUTF8,stackSave,stackRestore)

add_executable(rasterscope ui/shell/main.cpp)
target_link_libraries(rasterscope PRIVATE rasterscope_ui)
target_link_options(rasterscope PRIVATE ${RASTERSCOPE_SITE_LINKING} -sEXPORTED_FUNCTIONS=${exports})
set_target_properties(rasterscope PROPERTIES LINK_DEPENDS ${here}/imports.js)

add_custom_target(site VERBATIM DEPENDS rasterscope
    COMMAND ${here}/make-site $<TARGET_FILE_DIR:rasterscope> ${RASTERSCOPE_SOURCES} ${EMSCRIPTEN_ROOT_PATH} ${PROJECT_BINARY_DIR}/site)
