# list_recipes(TARGET) defines all_recipes() in TARGET. Each recipes/TOPIC/NAME.cpp has a function NAME_recipe().
function(list_recipes target)
    file(GLOB files CONFIGURE_DEPENDS ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/recipes/*/*.cpp)
    foreach(file IN LISTS files)
        string(REGEX MATCH "([^/]+)/([^/]+)\\.cpp$" ignored ${file})
        string(APPEND declarations "Recipe ${CMAKE_MATCH_2}_recipe();\n")
        string(APPEND entries "        {\"${CMAKE_MATCH_1}\", ${CMAKE_MATCH_2}_recipe()},\n")
    endforeach()
    file(CONFIGURE OUTPUT recipe_list.cpp @ONLY CONTENT [[
#include "catalog/recipe.hpp"

namespace rasterscope {

@declarations@
std::span<const ListedRecipe> all_recipes() {
    static const std::vector<ListedRecipe> recipes{
@entries@    };
    return recipes;
}

} // namespace rasterscope
]])
    target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/recipe_list.cpp)
    # In one file with the recipes, its declarations would repeat theirs.
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/recipe_list.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
