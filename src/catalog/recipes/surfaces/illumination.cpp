#include "catalog/lighting_givens.hpp"
#include "catalog/recipe.hpp"
#include "fill/triangle_fill.hpp"

namespace rasterscope {
namespace {

/// In pixels, of the vectors in the picture.
constexpr double vector_length = 16;

std::vector<Given> illumination_givens() {
    Given normal = direction_given("normal", "the normal", "normal|surface normal|normal vector", "n");
    normal.is_flag = true;
    std::vector<Given> givens{
        normal, light_given(),
        with_default(direction_given("viewer", "the direction to the viewer",
                                     "viewer|eye|camera|observer|view vector|view direction|viewing "
                                     "direction|viewing vector|viewpoint",
                                     "v"),
                     "0,0,1")};
    append(givens, material_givens({"0", "1", "0", "1"}));
    append(
        givens,
        {amount_given("ambient-light", "the ambient light",
                      "ia|ambient light|ambient intensity|ambient light intensity|intensity of ambient light",
                      "1"),
         amount_given("source", "the light's intensity",
                      "il|ip|light intensity|source intensity|of intensity|with intensity|intensity of the "
                      "light|intensity of the source",
                      "1"),
         anchor_given(), turn_given("0,-60"),
         roundabout(number_given("incidence", "the angle of incidence", {.units = "°|deg|degree|degrees"})),
         roundabout(space_points_given("point", "the point", {1, 1}, {.hints = "point|surface point|p"}))});
    return givens;
}

/// A light that seems to be behind the surface may be given by the way that it travels.
void interpret_light_behind(Numbers& light, const Numbers& normal, const Says& says,
                            std::vector<std::string>& notes) {
    const bool is_of_rays = says("incident|incoming|travel|travels|shines|falls|rays");
    if (light.size() != 3 || normal.size() != 3 ||
        !(Lighting::cosine(unit_vector(triples_of(light)[0]), unit_vector(triples_of(normal)[0])) < 0))
        return;
    for (double& number : light)
        number = is_of_rays ? 0 - number : number;
    notes.emplace_back(is_of_rays ? "The light is taken to travel that way, so L has the other signs."
                                  : "L is taken to point at the light, which is then behind the surface. If "
                                    "it is the way that the light travels, change its signs.");
}

/// "At 60° to the normal".
void interpret_incidence(Givens& givens, const Says& says, std::vector<std::string>& notes) {
    const std::optional<Numbers> angle = take_numbers(givens, "incidence");
    if (!angle)
        return;
    if (givens.contains("light") || givens.contains("normal") ||
        !says("to the normal|with the normal|from the normal|incidence|with the surface normal|to the "
              "surface normal"))
        fail("an angle has a use only as that of the light to the normal, in place of the two vectors");
    const Vec4 light = rotation(angle->front(), {0, 1, 0}) * Vec4(0, 0, 1, 0);
    givens["normal"] = {{0, 0, 1}};
    givens["light"] = {{light.x, 0, light.z}};
    notes.emplace_back("N is put along z, and L at that angle to it.");
}

/// A question that says where the surface is gives the others' positions too.
void interpret_illumination(Givens& givens, const Says& says, std::vector<std::string>& notes) {
    const std::optional<Numbers> point = take_numbers(givens, "point");
    for (const auto& [name, as_direction] :
         {std::pair{"light", "light vector|light direction|direction to the light|l"},
          {"viewer",
           "view vector|view direction|viewing direction|viewing vector|direction to the viewer|v"}}) {
        if (!givens.contains(name))
            continue;
        const bool is_direction = says(as_direction);
        for (std::size_t axis = 0; axis < 3 && point && !is_direction; ++axis)
            givens[name].numbers[axis] = tidied(givens[name].numbers[axis] - (*point)[axis]);
        if (!is_direction)
            notes.push_back(fmt::format("The {} is taken as {}.", name,
                                        point ? "a position, and the point is subtracted from it"
                                              : "a direction, and not as a position"));
    }
    if (givens.contains("light") && givens.contains("normal"))
        interpret_light_behind(givens["light"].numbers, givens["normal"].numbers, says, notes);
    interpret_incidence(givens, says, notes);
    const bool shines = givens.contains("specular");
    for (const auto& [is_missed, assumption] :
         {std::pair{!givens.contains("diffuse") && (shines || givens.contains("ambient")), "kd = 1"},
          {shines && !givens.contains("shininess"), "n = 1"},
          {shines && !givens.contains("viewer"), "V = (0, 0, 1)"}})
        if (is_missed)
            notes.push_back(fmt::format("{} is assumed, since the question gives no other.", assumption));
}

Lighting given_lighting(const Construction& shape) {
    Lighting lighting = lighting_of(shape);
    lighting.viewer = shape.triple("viewer");
    lighting.ambient_light = shape.number("ambient-light");
    lighting.source = shape.number("source");
    return lighting;
}

Lighting unit_lighting(const Construction& shape) {
    Lighting lighting = given_lighting(shape);
    lighting.light = unit_vector(lighting.light);
    lighting.viewer = unit_vector(lighting.viewer);
    return lighting;
}

/// A square of the surface, at its intensity.
void draw_patch(const Construction& shape, Color color, Painter& painter) {
    const Vec3 normal = unit_vector(shape.triple("normal"));
    const Vec3 across =
        glm::normalize(glm::cross(std::abs(normal.y) < 0.9 ? Vec3(0, 1, 0) : Vec3(0, 0, 1), normal));
    const auto corner = [&](double u, double v) {
        const Vec3 offset = (u * across + v * glm::cross(normal, across)) * (0.6 * vector_length);
        return mapped(shape.pair("at") + Outlook(shape.pair("turn"))(offset), shape.placement);
    };
    painter.set_color(lit(color, unit_lighting(shape).intensity(normal)));
    for (const double side : {-1, 1})
        triangle_fill(FixedTriangle(Corners{corner(-1, -1), corner(1, 1), corner(side, -side)}), painter);
}

Setting set_illumination(Lots& lots) {
    // These have whole lengths.
    const auto direction = [&lots] {
        return std::vector{
            lots.one_of<SpacePoint>({{3, 0, 4}, {-3, 0, 4}, {0, 4, 3}, {1, 2, 2}, {-2, 1, 2}, {0, -3, 4}})};
    };
    const std::vector<SpacePoint> light = direction();
    const std::vector<SpacePoint> viewer = direction();
    const std::array material{lots.between(1, 2), lots.between(4, 6), lots.between(2, 3), lots.between(2, 3)};
    return {fmt::format("--normal 0,0,1 --light {} --viewer {} --ambient 0.{} --diffuse 0.{} --specular 0.{} "
                        "--shininess {}",
                        space_arguments(light), space_arguments(viewer), material[0], material[1],
                        material[2], material[3]),
            fmt::format("Find the illumination where N = (0, 0, 1), L = {} and V = {}, with ka = 0.{}, kd = "
                        "0.{}, ks = 0.{} and n = {}",
                        space_words(light), space_words(viewer), material[0], material[1], material[2],
                        material[3])};
}

} // namespace

Recipe illumination_recipe() {
    return {.id = "illumination",
            .title = "Illumination equation",
            .summary = "Adds ambient, diffuse and specular light at one point",
            .names = "illumination|lighting|phong model|phong reflection|reflection "
                     "model|lambert|lamberts|lambertian|intensity+normal+light",
            .words = "phong|intensity|surface|reflected|reflection|coefficient|coefficients|vector|vectors|"
                     "law|cosine|component|components|material",
            .beyond =
                "blinn|halfway|half way|attenuation|attenuated|spotlight|incident direction|incident vector",
            .givens = illumination_givens(),
            .example = "--normal 0,0,2 --light 1,0,1 --viewer -1,0,2 --ambient 0.1 --diffuse 0.6 --specular "
                       "0.3 --shininess 10",
            .question = "Find the Phong illumination for N = (0,0,1), L = (1,0,1), V = (-1,0,2), ka = 0.1, "
                        "kd = 0.6, ks = 0.3, n = 10",
            .interpret = interpret_illumination,
            .cases = {{"a highlight", set_illumination}},
            .asks = {{{"x", "y", "z"},
                      "What is {quantity}, at length 1?",
                      "Divide a vector by its length. R = 2(N·L)N − L."},
                     {{"value"},
                      "What is {quantity}?",
                      "I = ka + kd·(N·L) + ks·max(0, R·V)^n, with vectors of length 1."}},
            .trace =
                [](const Construction& shape, Color /*color*/) {
                    return trace_illumination(shape.triple("normal"), given_lighting(shape),
                                              Outlook(shape.pair("turn")), shape.pair("at"), vector_length);
                },
            .draw = draw_patch,
            .ideal =
                [](const Construction& shape) {
                    return lighting_marks(unit_vector(shape.triple("normal")), unit_lighting(shape),
                                          Outlook(shape.pair("turn")), shape.pair("at"), vector_length);
                },
            .reach =
                [](const Construction& shape) {
                    return box_between(shape.pair("at") - vector_length, shape.pair("at") + vector_length);
                },
            .is_area = true};
}

} // namespace rasterscope
