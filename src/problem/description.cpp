#include "problem/description.hpp"

#include "input/error.hpp"
#include "problem/families/families.hpp"

namespace rasterscope {
namespace {

/// The given and those that can take its place.
std::vector<const Given*> ways_to_state(const Algorithm& algorithm, const Given& given) {
    std::vector<const Given*> ways = givens_of(algorithm);
    std::erase_if(ways, [&](const Given* way) { return way != &given && way->instead_of != given.name; });
    return ways;
}

Coord times_stated(const Question& question, const Given& given) {
    const std::vector<const Given*> ways = ways_to_state(*question.algorithm, given);
    return std::count_if(ways.begin(), ways.end(), [&](const Given* way) { return question.has(way->name); });
}

std::string forms_of(const Algorithm& algorithm, const Given& given) {
    return join(ways_to_state(algorithm, given), " or ", [&](const Given* way) {
        if (way != operand_of(algorithm))
            return fmt::format("--{} {}", way->name, way->form);
        return way->kind == Given::Kind::points ? fmt::format("its points, as {}", way->form)
                                                : std::string(way->form);
    });
}

/// Books list a rectangle's numbers in either order, and the wrong one usually shows.
void warn_of_order(const Given& given, const Numbers& sides, std::vector<std::string>& notes) {
    if (sides.size() == 4 && (sides[0] >= sides[2] || sides[1] >= sides[3]) && sides[0] < sides[1] &&
        sides[2] < sides[3])
        notes.push_back(
            fmt::format("The order of {0} is XMIN,YMIN,XMAX,YMAX. If {1},{2},{3},{4} is xmin, xmax, "
                        "ymin, ymax, give --{5} {1},{3},{2},{4}.",
                        given.title, sides[0], sides[1], sides[2], sides[3], given.name));
}

} // namespace

std::span<const Description> descriptions() {
    static const std::vector<Description> all = [] {
        std::vector<Description> found;
        for (const auto& part : {line_families(), curve_families(), polygon_families(), area_families(),
                                 clip_families(), transform_families(), text_families(), recipe_families()})
            append(found, part);
        return found;
    }();
    return all;
}

const Description& description_of(const Algorithm& algorithm) {
    for (const Description& description : descriptions())
        if (description.family == algorithm.family)
            return description;
    throw std::logic_error(fmt::format("the family of {} has no description", algorithm.id));
}

std::vector<const Given*> givens_of(const Algorithm& algorithm) {
    std::vector<const Given*> givens = spoken_givens_of(algorithm);
    std::erase_if(givens, [](const Given* given) { return given->is_roundabout; });
    return givens;
}

const Given* operand_of(const Algorithm& algorithm) {
    const Given* first = givens_of(algorithm).front();
    return first->is_flag ? nullptr : first;
}

std::vector<const Given*> flags_of(const Algorithm& algorithm) {
    std::vector<const Given*> givens = givens_of(algorithm);
    std::erase(givens, operand_of(algorithm));
    return givens;
}

std::vector<const Given*> spoken_givens_of(const Algorithm& algorithm) {
    std::vector<const Given*> givens;
    for (const Given& given : description_of(algorithm).givens)
        if (given.is_for(algorithm))
            givens.push_back(&given);
    return givens;
}

std::string_view example_for(const Algorithm& algorithm) {
    const Description& description = description_of(algorithm);
    for (const Naming& naming : description.algorithms)
        if (naming.id == algorithm.id && !naming.example.empty())
            return naming.example;
    return description.example;
}

std::string missing_message(const Algorithm& algorithm, const Given& given) {
    return fmt::format("{} {} missing: {} needs {}", given.title, given.is_plural ? "are" : "is",
                       algorithm.id, forms_of(algorithm, given));
}

bool states(const Question& question, const Given& given) {
    return times_stated(question, given) > 0;
}

void complete(Question& question, std::vector<std::string>& notes) {
    const Algorithm& algorithm = *question.algorithm;
    for (const Given* given : givens_of(algorithm)) {
        const Coord times = times_stated(question, *given);
        if (times > 1)
            fail("{} is given twice: {} takes just one of {}", given->title, algorithm.id,
                 forms_of(algorithm, *given));
        if (times == 0 && !given->usual.empty())
            question.givens[given->name] = parse_value(*given, given->usual);
        else if (times == 0 && given->need == Given::Need::required && given->instead_of.empty())
            fail("{}", missing_message(algorithm, *given));
        if (!question.has(given->name))
            continue;
        GivenValue& value = question.givens[given->name];
        if (given->kind == Given::Kind::rectangle)
            warn_of_order(*given, value.numbers, notes);
        if (given == operand_of(algorithm))
            settle(*given, value);
        else
            at_place(fmt::format("--{}", given->name), [&] { settle(*given, value); });
    }
    if (const auto finish = description_of(algorithm).finish)
        finish(question, notes);
}

} // namespace rasterscope
