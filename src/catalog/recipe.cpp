#include "catalog/recipe.hpp"

#include "catalog/entries.hpp"
#include "input/error.hpp"

namespace rasterscope {

const Given* Recipe::given_named(std::string_view name) const {
    const auto found =
        std::find_if(givens.begin(), givens.end(), [&](const Given& one) { return one.name == name; });
    return found == givens.end() ? nullptr : &*found;
}

Construction example_of(const Recipe& recipe) {
    Construction example{&recipe};
    for (const Given& given : recipe.givens) {
        std::string_view text = given.usual;
        if (text.empty() && given.need == Given::Need::required && given.instead_of.empty()) {
            const std::size_t flag = recipe.example.find(fmt::format("--{} ", given.name));
            text = recipe.example.substr(flag == std::string_view::npos ? 0 : flag + given.name.size() + 3);
            text = text.substr(0, text.find(" --"));
        }
        if (!text.empty())
            settle(given, example.givens[given.name] = parse_value(given, join(split_at(text, '\''), "")));
    }
    return example;
}

Box reach_of(const Construction& construction) {
    const Recipe& recipe = *construction.recipe;
    if (recipe.reach != nullptr)
        return recipe.reach(construction);
    std::vector<Vec2> points;
    for (const Mark& mark : recipe.ideal(construction))
        if (const auto* stroke = std::get_if<Mark::Stroke>(&mark.form))
            append(points, {stroke->from, stroke->to});
    return box_around(points);
}

void check_construction(const Construction& construction) {
    if (construction.recipe->check != nullptr)
        construction.recipe->check(construction);
    const Box reach = mapped(reach_of(construction), construction.placement);
    at_place("its picture", [&] {
        for (const Vec2 corner : corners_of(reach).points)
            checked_position(glm::trunc(corner));
    });
}

void add_recipe_entries(std::vector<Algorithm>& entries) {
    const ShapeMethod method{
        [](const Problem& p, Painter& painter) {
            p.as<Construction>().recipe->draw(p.as<Construction>(), p.color, painter);
        },
        [](const Problem& p) { return p.as<Construction>().recipe->trace(p.as<Construction>(), p.color); }};
    auto family = static_cast<std::uint8_t>(Family::first_recipe);
    for (const ListedRecipe& listed : all_recipes()) {
        // A recipe may give a shape to an algorithm that has an entry already.
        const Recipe& recipe = listed.recipe;
        auto entry = std::find_if(entries.begin(), entries.end(),
                                  [&](const Algorithm& one) { return one.id == recipe.id; });
        if (entry == entries.end())
            entry = entries.insert(
                entry, {recipe.id, recipe.title, recipe.summary, static_cast<Family>(family++), {}});
        entry->method = method;
        entry->recipe = &recipe;
    }
}

} // namespace rasterscope
