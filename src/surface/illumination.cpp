#include "surface/illumination.hpp"

#include "trace/calculation.hpp"
#include "trace/terms.hpp"

namespace rasterscope {
namespace {

const Show in_decimals(Notation::decimals);

Row row_of(const Vec3& vector) {
    return {tidied(vector.x), tidied(vector.y), tidied(vector.z)};
}

std::string number(double value) {
    return in_decimals(tidied(value));
}

Quantity normalised(const std::string& letter, std::string_view what, const Vec3& given) {
    const Row unit = row_of(unit_vector(given));
    const Row whole{given.x, given.y, given.z};
    return {letter, unit, 1, fmt::format("{} is {} at length 1: {}.", letter, what, in_brackets(unit)),
            fmt::format("{} = {}/√({}) = {}", letter, in_brackets(whole), sum_of_products(whole, whole),
                        in_brackets(unit))};
}

Quantity dot_product(const std::string& name, const Vec3& a, const Vec3& b, int line,
                     std::string_view meaning) {
    const double cosine = Lighting::cosine(a, b);
    return {name,
            {tidied(cosine)},
            line,
            fmt::format("{} = {}{}.", name, number(cosine), meaning),
            fmt::format("{} = {} = {}", name, sum_of_products(row_of(a), row_of(b)), number(cosine))};
}

Quantity share(const std::string& name, double value, int line, const std::string& sum) {
    return {name,
            {tidied(value)},
            line,
            fmt::format("The {} part is {} = {}.", name, sum, number(value)),
            fmt::format("{} = {} = {}", name, sum, number(value))};
}

/// A coefficient times an intensity, which is left out if it is 1.
std::string times(double coefficient, double intensity) {
    return intensity == 1 ? term(coefficient) : term(coefficient) + "·" + term(intensity);
}

} // namespace

Vec3 unit_vector(const Vec3& vector) {
    return glm::normalize(vector / std::max({std::abs(vector.x), std::abs(vector.y), std::abs(vector.z)}));
}

Marks lighting_marks(const Vec3& normal, const Lighting& lighting, const Outlook& outlook, Vec2 foot,
                     double length) {
    Marks marks;
    const auto add = [&](const Vec3& way, Role role, const char* label) {
        const Vec2 tip = foot + outlook(way * length);
        append(marks, {stroke_mark(foot, tip, role), dot_mark(tip, role, label)});
    };
    add(normal, Role::ideal, "N");
    add(lighting.light, Role::current, "L");
    add(lighting.viewer, Role::chosen, "V");
    if (Lighting::cosine(normal, lighting.light) > 0)
        add(lighting.reflected(normal), Role::guide, "R");
    return marks;
}

Trace trace_illumination(const Vec3& normal, Lighting lighting, const Outlook& outlook, Vec2 foot,
                         double length) {
    std::vector<Quantity> all{normalised("N", "the normal", normal),
                              normalised("L", "the way to the light", lighting.light),
                              normalised("V", "the way to the viewer", lighting.viewer)};
    const Vec3 n = unit_vector(normal);
    lighting.light = unit_vector(lighting.light);
    lighting.viewer = unit_vector(lighting.viewer);
    const double facing = Lighting::cosine(n, lighting.light);
    all.push_back(dot_product("N·L", n, lighting.light, 2,
                              facing > 0 ? ", the cosine of the angle at which the light falls"
                                         : ", so the light is not above the surface, and adds nothing"));
    all.push_back(share("ambient", lighting.ambient(), 3, times(lighting.ka, lighting.ambient_light)));
    std::string sum = number(lighting.ambient());
    if (facing > 0) {
        const Vec3 r = lighting.reflected(n);
        const double aim = Lighting::cosine(r, lighting.viewer);
        all.push_back(share("diffuse", lighting.diffuse(n), 4,
                            times(lighting.kd, lighting.source) + "·" + number(facing)));
        all.push_back({"R", row_of(r), 5,
                       fmt::format("The light is mirrored along R = {}.", in_brackets(row_of(r))),
                       fmt::format("R = 2·{}·{} − {} = {}", number(facing), in_brackets(row_of(n)),
                                   in_brackets(row_of(lighting.light)), in_brackets(row_of(r)))});
        all.push_back(dot_product("R·V", r, lighting.viewer, 6,
                                  aim > 0 ? ", which is 1 for a viewer who looks along the mirrored ray"
                                          : ", so the viewer is too far round to see a highlight"));
        all.push_back(share("specular", lighting.specular(n), 6,
                            fmt::format("{}·{}^{}", times(lighting.ks, lighting.source),
                                        number(std::max(aim, 0.0)), number(lighting.shininess))));
        sum += fmt::format(" + {} + {}", number(lighting.diffuse(n)), number(lighting.specular(n)));
    }
    const double intensity = tidied(lighting.intensity(n));
    all.push_back({"intensity",
                   {intensity},
                   7,
                   fmt::format("The parts add up to I = {}.", number(intensity)),
                   fmt::format("I = {} = {}", sum, number(intensity))});

    Trace trace = trace_calculation(
        all,
        {"scale N, L and V to length 1", "if N·L ≤ 0, there is only ambient light", "ambient = ka·Ia",
         "diffuse = kd·Il·(N·L)", "R = 2(N·L)N − L", "specular = ks·Il·max(0, R·V)^n", "I = their sum"},
        fmt::format("ka = {}, kd = {}, ks = {}, n = {}, Ia = {}, Il = {}", number(lighting.ka),
                    number(lighting.kd), number(lighting.ks), number(lighting.shininess),
                    number(lighting.ambient_light), number(lighting.source)));
    trace.notation = Notation::decimals;
    trace.ideal = lighting_marks(n, lighting, outlook, foot, length);
    trace.report("intensity", intensity);
    return trace;
}

} // namespace rasterscope
