#pragma once

#include "catalog/given.hpp"
#include "catalog/lots.hpp"

namespace rasterscope {

/// Something that practice asks of a step.
struct CellQuestion {
    Names columns;             ///< that hold the answer. A step is not asked unless it has them all
    std::string_view question; ///< a column's name in braces stands for the step's cell
    std::string_view hint;
};

/// A kind of problem that examiners set.
struct RecipeCase {
    std::string_view name;
    Setting (*draw)(Lots&);
};

/// All that the program knows of one family whose shape is a Construction. The catalog's entry, the reader's
/// words, the help, the keys in a scene, the inspector, the handles and the sliders come from this. The
/// worked solution and what `check` compares come from the trace.
///
/// Each file under catalog/recipes defines one, in a function named after the file, and the build lists them.
struct Recipe {
    std::string_view id;
    std::string_view title;
    std::string_view summary;

    // As a problem.
    Phrases names{};  ///< what a question calls it, besides its id. A plus joins phrases that may stand apart
    Phrases words{};  ///< others that are at home in such a question
    Phrases beyond{}; ///< what a question may ask of such a family, and this one cannot do
    std::vector<Given> givens{}; ///< the first is the operand
    std::string_view example{};  ///< in its one spelling, without the id
    std::string_view question{}; ///< as it might be set
    /// For a question in words, before its defaults are added: turns its roundabout givens into others.
    void (*interpret)(Givens&, const Says&, std::vector<std::string>& notes) = nullptr;
    /// Throws if the givens, though each is valid, do not go together.
    void (*check)(const Construction&) = nullptr;
    std::vector<RecipeCase> cases{};
    std::vector<CellQuestion> asks{};

    // As a shape. Only `draw` applies the placement.
    Trace (*trace)(const Construction&, Color) = nullptr;
    void (*draw)(const Construction&, Color, Painter&) = nullptr;
    Marks (*ideal)(const Construction&) = nullptr; ///< its true geometry
    Box (*reach)(const Construction&) = nullptr;   ///< if the box round that will not do
    bool is_area = false; ///< it is dithered, and is picked up anywhere within its reach
    bool has_own_colors = false;
    bool answers_in_pixels = false; ///< an answer may be the lit pixels, in any order

    const Given* given_named(std::string_view name) const;
};

struct ListedRecipe {
    std::string_view topic; ///< its folder
    Recipe recipe;
};
std::span<const ListedRecipe> all_recipes();

/// It has what its example has of the givens that have no default, and the defaults of the others.
Construction example_of(const Recipe& recipe);
/// The box round all that it draws, and round its handles, before its placement.
Box reach_of(const Construction& construction);
/// Throws if it cannot be drawn.
void check_construction(const Construction& construction);

} // namespace rasterscope
