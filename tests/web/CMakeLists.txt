# The command line as WebAssembly, which the tests run in a browser beside the desktop's. It is no part of the site.
add_executable(command_line EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/src/cli/main.cpp no_lab.cpp)
target_link_libraries(command_line PRIVATE rasterscope_cli)
target_link_options(command_line PRIVATE -O1 -sASSERTIONS=0)

add_executable(platform_bench EXCLUDE_FROM_ALL ../bench/platform_bench.cpp ../bench/race_bench.cpp)
target_include_directories(platform_bench PRIVATE ..)
target_link_libraries(platform_bench PRIVATE rasterscope_check)
target_link_options(platform_bench PRIVATE ${RASTERSCOPE_SITE_LINKING} -sENVIRONMENT=web -sEXPORTED_RUNTIME_METHODS=callMain)
