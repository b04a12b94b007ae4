#include "catalog/recipe.hpp"
#include "problem/facts/family_facts.hpp"
#include "problem/families/families.hpp"
#include "problem/families/shared_givens.hpp"

namespace rasterscope {
namespace {

void interpret_recipe(Question& question, const Says& says, std::vector<std::string>& notes) {
    const Recipe& recipe = *question.algorithm->recipe;
    says(recipe.words);
    if (recipe.interpret != nullptr)
        recipe.interpret(question.givens, says, notes);
}

} // namespace

Staging stage_construction(const Question& question) {
    Givens givens = question.givens;
    const Recipe& recipe = *question.algorithm->recipe;
    std::erase_if(givens, [&](const auto& given) { return recipe.given_named(given.first) == nullptr; });
    Staging staging = staging_for(Construction{&recipe, std::move(givens)});
    staging.scene.frame.depth = rgb24;
    // A transform's pixels are not its subject, and are dim so that its marks show.
    if (question.has("do"))
        staging.scene.shapes.back().color = {0x44, 0x54, 0x7c};
    return staging;
}

ExamCases cases_of(const Recipe& recipe) {
    ExamCases cases;
    for (const RecipeCase& one : recipe.cases)
        cases.push_back({one.name, one.draw});
    return cases;
}

std::vector<Description> recipe_families() {
    std::vector<Description> all;
    for (const Algorithm& algorithm : catalog()) {
        if (algorithm.family < Family::first_recipe)
            continue;
        const Recipe& recipe = *algorithm.recipe;
        all.push_back(
            {.family = algorithm.family,
             .topics = "",
             .algorithms = {{recipe.id, recipe.names}},
             .givens = recipe.givens,
             .example = recipe.example,
             .question = recipe.question,
             .answers = {Answers::Form::values, add_trace_facts},
             .cases = [&recipe] { return cases_of(recipe); },
             .asks = cell_asks,
             .stage = stage_construction,
             .givens_in = [](const Study& /*study*/,
                             const Shape& shape) { return std::optional(shape.as<Construction>()->givens); },
             .work = work_from_trace,
             .finish =
                 [](Question& question, std::vector<std::string>& /*notes*/) {
                     check_construction({question.algorithm->recipe, question.givens});
                 },
             .interpret = interpret_recipe,
             .beyond = recipe.beyond});
    }
    return all;
}

} // namespace rasterscope
