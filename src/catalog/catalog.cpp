#include "catalog/catalog.hpp"

#include "catalog/entries.hpp"
#include "input/error.hpp"

namespace rasterscope {
namespace {

const Algorithm& pick(std::string_view id, const std::vector<const Algorithm*>& candidates) {
    Names ids;
    for (const Algorithm* algorithm : candidates)
        ids.push_back(algorithm->id);
    return *candidates[index_of_name("algorithm", id, ids)];
}

} // namespace

std::span<const Algorithm> catalog() {
    static const std::vector<Algorithm> entries = [] {
        std::vector<Algorithm> all;
        for (const auto& part : {line_entries(), curve_entries(), polygon_entries(), seed_entries(),
                                 clip_entries(), transform_entries(), glyph_entries()})
            all.insert(all.end(), part.begin(), part.end());
        add_recipe_entries(all);
        return all;
    }();
    return entries;
}

const Algorithm& algorithm_named(std::string_view id) {
    std::vector<const Algorithm*> all;
    for (const Algorithm& algorithm : catalog()) {
        if (algorithm.id == id)
            return algorithm;
        all.push_back(&algorithm);
    }
    return pick(id, all);
}

const Algorithm& algorithm_named(std::string_view id, Family family) {
    const std::vector<const Algorithm*> candidates = algorithms_of(family);
    for (const Algorithm& other : catalog())
        if (other.id == id && other.family != family)
            fail("{} does not apply here; choose from {}", id,
                 join(candidates, ", ", [](const Algorithm* a) { return a->id; }));
    return pick(id, candidates);
}

std::vector<const Algorithm*> algorithms_of(Family family) {
    std::vector<const Algorithm*> found;
    for (const Algorithm& algorithm : catalog())
        if (algorithm.family == family)
            found.push_back(&algorithm);
    return found;
}

Options options_for(const Algorithm& algorithm, const Options& options) {
    Options kept;
    for (const std::string_view name : algorithm.options) {
        const Option& option = option_named(name);
        option.set(kept, option.get(options));
    }
    return kept;
}

std::string describe_method(const Algorithm& algorithm, const Options& options) {
    Names shown = algorithm.options;
    if (options.pattern.is_solid())
        std::erase(shown, "pattern");
    const std::string conventions = join(shown, ", ", [&](std::string_view name) {
        return fmt::format("{} {}", name, option_named(name).get(options));
    });
    return conventions.empty() ? std::string(algorithm.title)
                               : fmt::format("{} ({})", algorithm.title, conventions);
}

} // namespace rasterscope
