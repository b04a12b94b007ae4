#include "check/exercise.hpp"

#include "catalog/catalog.hpp"
#include "input/error.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

/// Those on which textbooks differ. To keep the other side of a window, say, is a mistake.
bool is_convention(const Option& option, std::string_view value) {
    const Names names{"tie",     "start", "arithmetic",    "rule",     "sampling",
                      "connect", "order", "outcode-order", "cut-order"};
    return std::find(names.begin(), names.end(), option.name) != names.end() && value != "naive";
}

std::vector<Variant> variants_of(const Variant& base) {
    std::vector<Variant> variants{base};
    for (const std::string_view name : base.algorithm->options) {
        const Option& option = option_named(name);
        const std::size_t count = variants.size();
        for (const std::string_view value : option.choices)
            for (std::size_t i = 0;
                 i < count && is_convention(option, value) && value != option.get(base.options); ++i) {
                variants.push_back(variants[i]);
                option.set(variants.back().options, value);
            }
    }
    if (answers_of(*base.algorithm).is_reversible)
        for (std::size_t i = 0, count = variants.size(); i < count; ++i)
            variants.push_back({variants[i].algorithm, variants[i].options, true});
    return variants;
}

} // namespace

Exercise::Exercise(Question set, std::shared_ptr<const Trace> traced)
    : question(std::move(set)), trace(std::move(traced)) {
    if (!can_be_checked(*question.algorithm))
        fail("{} cannot be checked: lines, circles, ellipses, polygon fills, seed fills, clippers, "
             "transforms, "
             "curves and surfaces can",
             question.algorithm->id);
    if (!trace)
        trace = std::make_shared<const Trace>(trace_of(question));
    if (answers_of(*question.algorithm).form == Answers::Form::curve)
        center = center_of(staging_of(question).scene.shapes.back());
}

Question Exercise::question_as(const Variant& variant) const {
    Question varied = variant.reversed ? reversed(question) : question;
    varied.algorithm = variant.algorithm;
    varied.options = variant.options;
    return varied;
}

bool can_be_checked(const Algorithm& algorithm) {
    return answers_of(algorithm).form != Answers::Form::none;
}

std::vector<Variant> other_conventions(const Variant& asked) {
    std::vector<Variant> variants = variants_of(asked);
    variants.erase(variants.begin());
    std::stable_sort(variants.begin(), variants.end(), [&](const Variant& a, const Variant& b) {
        return conventions_between(asked, a).size() < conventions_between(asked, b).size();
    });
    // Books also give one name to different methods: "Bresenham's circle" is any of three.
    if (answers_of(*asked.algorithm).has_namesakes)
        for (const Algorithm* sibling : algorithms_of(asked.algorithm->family))
            if (sibling != asked.algorithm && sibling->id != "wu-line")
                variants.push_back({sibling});
    return variants;
}

std::vector<Convention> conventions_between(const Variant& asked, const Variant& used) {
    if (used.algorithm != asked.algorithm)
        return {{"algorithm", std::string(used.algorithm->id),
                 fmt::format("another algorithm, {}", used.algorithm->id)}};
    std::vector<Convention> conventions;
    for (const std::string_view name : asked.algorithm->options)
        if (const Option& option = option_named(name); option.get(used.options) != option.get(asked.options))
            conventions.push_back({option.key(), option.get(used.options),
                                   fmt::format("the other {} (--{} {})",
                                               name == "tie"       ? "tie rule"
                                               : name == "connect" ? "connectivity"
                                                                   : lower_case(option.title),
                                               name, option.get(used.options))});
    if (used.reversed)
        conventions.push_back(
            {"direction", "reversed", "the reversed direction, from the last point to the first"});
    return conventions;
}

} // namespace rasterscope
