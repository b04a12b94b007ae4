#include "editor/construction_handles.hpp"

namespace rasterscope {
namespace {

/// Calls `visit(given, place)` for each point that is a position or a vector, with the place of its x.
template <class Visit>
void for_each_point(const Construction& shape, Visit visit) {
    for (const Given& given : shape.recipe->givens)
        if (given.kind == Given::Kind::points && given.dimensions > 1 && shape.has(given.name))
            for (std::size_t place = 0; place < shape.numbers(given.name).size(); place += given.dimensions)
                visit(given, place);
}

Vec2 pair_at(const Construction& shape, std::string_view given, std::size_t place) {
    return given.empty() ? Vec2() : Vec2(shape.numbers(given)[place], shape.numbers(given)[place + 1]);
}

void put_pair(Construction& shape, std::string_view given, std::size_t place, Vec2 pair) {
    shape.givens[given].numbers[place] = pair.x;
    shape.givens[given].numbers[place + 1] = pair.y;
}

bool has_handle(const Construction& shape, const Given& given) {
    return given.dimensions == 2 || !shape.has("turn");
}

} // namespace

std::vector<Vec2> construction_handles(const Construction& shape) {
    std::vector<Vec2> handles;
    for_each_point(shape, [&](const Given& given, std::size_t place) {
        if (has_handle(shape, given))
            handles.push_back(pair_at(shape, given.tails, place) + pair_at(shape, given.name, place));
    });
    return handles;
}

void move_handle(Construction& shape, std::size_t handle, Vec2 to) {
    std::size_t count = 0;
    for_each_point(shape, [&](const Given& given, std::size_t place) {
        if (has_handle(shape, given) && count++ == handle)
            put_pair(shape, given.name, place, checked_position(to - pair_at(shape, given.tails, place)));
    });
}

void move_positions(Construction& shape, const std::function<Vec2(Vec2)>& move) {
    for_each_point(shape, [&](const Given& given, std::size_t place) {
        if (given.tails.empty())
            put_pair(shape, given.name, place, move(pair_at(shape, given.name, place)));
    });
}

std::vector<Vec2> free_points(const Geometry& geometry) {
    const auto* shape = std::get_if<Construction>(&geometry);
    const Given* given = shape != nullptr ? shape->recipe->given_named("points") : nullptr;
    return given != nullptr && given->dimensions == 2 && given->count.size() > 1
               ? points_of(shape->numbers("points"))
               : std::vector<Vec2>();
}

bool is_turnable(const Shape& shape) {
    return shape.as<Construction>() != nullptr && shape.as<Construction>()->has("turn");
}

Shape turned_by_drag(Shape shape, Vec2 drag) {
    auto& construction = std::get<Construction>(shape.geometry);
    const Box reach = reach_of(construction);
    const double size = std::max({std::min(reach.x_max - reach.x_min, 2 * (reach.y_max - reach.y_min)),
                                  reach.y_max - reach.y_min, 1.0});
    const Vec2 turn = glm::round(construction.pair("turn") + Vec2(drag.x, -drag.y) * 180.0 / size);
    set_given(construction, "turn", {{std::remainder(turn.x, 360), std::remainder(turn.y, 360)}});
    return shape;
}

void set_given(Construction& shape, std::string_view name, GivenValue value) {
    const Given& given = *shape.recipe->given_named(name);
    settle(given, value);
    shape.givens[given.name] = std::move(value);
}

Names steps_in(const std::string& chain) {
    Names steps = split_at(chain, ';');
    std::transform(steps.begin(), steps.end(), steps.begin(), trimmed);
    return steps;
}

std::string with_step_moved(const std::string& chain, std::size_t from, std::size_t to) {
    Names steps = steps_in(chain);
    const std::string_view step = steps[from];
    steps.erase(steps.begin() + static_cast<std::ptrdiff_t>(from));
    steps.insert(steps.begin() + static_cast<std::ptrdiff_t>(to), step);
    return join(steps, "; ");
}

} // namespace rasterscope
