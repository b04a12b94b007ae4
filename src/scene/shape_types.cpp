#include "scene/shape_types.hpp"

#include "catalog/recipe.hpp"
#include "input/error.hpp"
#include "input/limits.hpp"
#include "input/overloaded.hpp"
#include "raster/running_sum.hpp"
#include "scene/placement.hpp"

namespace rasterscope {

std::span<const ShapeType> shape_types() {
    // In the order of Geometry, and then of the recipes.
    static const std::vector<ShapeType> types = [] {
        std::vector<ShapeType> all{
            {"line", "Line", Line{}, &algorithm_named("bresenham-line")},
            {"circle", "Circle", Circle{}, &algorithm_named("midpoint-circle")},
            {"polygon", "Polygon", Polygon{}, &algorithm_named("scanline-fill")},
            {"gradient", "Gradient", Gradient{}, &algorithm_named("gradient-fill")},
            {"text", "Text", Text{}, &algorithm_named("bitmap-glyph")},
            {"point", "Point", Dot{}, &algorithm_named("set-pixel")},
            {"polyline", "Polyline", Polyline{}, &algorithm_named("bresenham-line")},
            {"arc", "Arc", Arc{}, &algorithm_named("midpoint-circle")},
            {"ellipse", "Ellipse", Ellipse{}, &algorithm_named("midpoint-ellipse")},
            {"fill", "Fill", Seed{}, &algorithm_named("span-fill")},
            {"wireframe", "Wireframe", Wireframe{}, &algorithm_named("bresenham-line")},
            {"image", "Image", Image{}, &algorithm_named("copy-image")},
        };
        for (const ListedRecipe& listed : all_recipes())
            all.push_back({listed.recipe.id, listed.recipe.title, example_of(listed.recipe),
                           &algorithm_named(listed.recipe.id)});
        return all;
    }();
    return types;
}

const ShapeType& type_of(const Geometry& geometry) {
    const std::span<const ShapeType> rest = shape_types().subspan(geometry.index());
    const auto* construction = std::get_if<Construction>(&geometry);
    return *std::find_if(rest.begin(), rest.end(), [&](const ShapeType& type) {
        return construction == nullptr || type.algorithm->recipe == construction->recipe;
    });
}

const ShapeType& type_named(std::string_view name) {
    Names names;
    for (const ShapeType& type : shape_types())
        names.push_back(type.name);
    return shape_types()[index_of_name("shape type", name, names)];
}

Shape make_shape(Geometry geometry) {
    const Algorithm* algorithm = type_of(geometry).algorithm;
    return {std::move(geometry), algorithm};
}

void set_algorithm(Shape& shape, const Algorithm& algorithm) {
    if (auto* text = std::get_if<Text>(&shape.geometry); text != nullptr && shape.algorithm != &algorithm) {
        const bool at_own_size = text->size == native_size(*text, generator_of(*shape.algorithm));
        *text = {.at = text->at,
                 .text = text->text,
                 .size = at_own_size ? native_size({}, generator_of(algorithm)) : text->size,
                 .placement = text->placement};
    }
    if (auto* seed = std::get_if<Seed>(&shape.geometry); seed != nullptr && !has_boundary(algorithm))
        seed->boundary = Seed().boundary;
    shape.algorithm = &algorithm;
    shape.options = options_for(algorithm, shape.options);
}

Shape drawn_by(const Rival& rival, Shape shape) {
    shape.algorithm = rival.algorithm;
    shape.options = rival.options;
    return shape;
}

bool is_block(const Shape& shape) {
    return shape.as<Text>() != nullptr || shape.as<Gradient>() != nullptr || shape.as<Image>() != nullptr;
}

bool is_area(const Shape& shape) {
    if (const auto* construction = shape.as<Construction>())
        return construction->recipe->is_area;
    return shape.as<Polygon>() != nullptr || shape.as<Seed>() != nullptr || shape.as<Gradient>() != nullptr ||
           shape.as<Image>() != nullptr;
}

bool has_boundary(const Algorithm& algorithm) {
    return algorithm.id == "boundary-fill";
}

std::vector<Line> lines_of(const Shape& shape) {
    if (const auto* polyline = shape.as<Polyline>())
        return polyline->sides();
    if (const auto* wireframe = shape.as<Wireframe>()) {
        std::vector<Line> lines;
        for (const Segment& edge : projected_edges(*wireframe))
            lines.push_back({pixel_at(checked_position(edge.from)), pixel_at(checked_position(edge.to))});
        return lines;
    }
    return shape.as<Line>() != nullptr ? std::vector{*shape.as<Line>()} : std::vector<Line>();
}

Vec2 probe_of(const Shape& shape) {
    if (shape.probe || shape.as<Polygon>()->points.empty())
        return shape.probe.value_or(Vec2());
    const Box box = box_around(shape.as<Polygon>()->points);
    return to_vec2(pixel_at(Vec2(box.x_min + box.x_max, box.y_min + box.y_max) / 2.0));
}

const Algorithm& polygon_test_for(Subject subject) {
    return algorithm_named(subject == Subject::even_odd  ? "even-odd-test"
                           : subject == Subject::winding ? "winding-test"
                                                         : "classify-polygon");
}

Generator generator_of(const Algorithm& algorithm) {
    return algorithm.id == "stroke-glyph"      ? Generator::stroke
           : algorithm.id == "starburst-glyph" ? Generator::starburst
                                               : Generator::bitmap;
}

bool names_a_file(std::string_view font) {
    return font.find_first_of("./") != std::string_view::npos;
}

void set_font(Shape& shape, const Linked<FontFile>& font) {
    Text& text = std::get<Text>(shape.geometry);
    const Generator generator = generator_of(*shape.algorithm);
    const bool at_own_size = text.size == native_size(text, generator);
    text.font = font;
    if (!names_a_file(font.name) && font.found.empty()) {
        const std::size_t which = index_of_name("font", font.name, built_in_fonts(generator));
        text.font.name = which == 0 ? "" : built_in_fonts(generator)[which];
    }
    if (at_own_size)
        text.size = native_size(text, generator);
}

void check_drawable(const Shape& shape) {
    if (!shape.transform.is_identity()) {
        for (const YAxis y_axis : {YAxis::up, YAxis::down})
            at_place("once transformed", [&] { check_drawable(*Placed(shape, y_axis)); });
        return;
    }
    if (const Text* text = shape.as<Text>(); text != nullptr && text->font.contents) {
        const bool stroked = text->font.contents->kind == FontFile::Kind::strokes;
        if (stroked != (generator_of(*shape.algorithm) == Generator::stroke))
            fail("{} is a font for the {} method", text->font.name, stroked ? "stroke" : "bitmap");
        if (text->font.contents->kind == FontFile::Kind::outlines && text->size > limits::font_size)
            fail("size {} is past the limit of {} for an outline font", text->size,
                 with_commas(limits::font_size));
    }
    if (const auto* construction = shape.as<Construction>())
        check_construction(*construction);
    if (shape.as<Wireframe>() != nullptr)
        at_place("once projected", [&] { lines_of(shape); });
    if (shape.options.arithmetic != Arithmetic::single)
        return;
    const Rect reach = grown(rect_between({}, {}), single_precision_reach);
    for (const Line& line : lines_of(shape))
        if (!reach.contains(line.from) || !reach.contains(line.to))
            fail("float arithmetic cannot tell pixels apart past ±{}", with_commas(single_precision_reach));
}

void check_seeds(const Scene& scene) {
    for (std::size_t i = 0; i < scene.shapes.size(); ++i)
        if (const Shape& shape = scene.shapes[i]; shape.as<Seed>() != nullptr)
            at_place(fmt::format("shapes[{}]", i), [&] {
                check_seed(Placed(shape, scene.frame.y_axis)->as<Seed>()->at, scene.frame.bounds());
            });
}

std::string describe(const Shape& shape) {
    const Show show;
    return std::visit(
        Overloaded{
            [&](const Line& line) { return fmt::format("{} to {}", show(line.from), show(line.to)); },
            [&](const Circle& circle) { return fmt::format("{} r {}", show(circle.center), circle.radius); },
            [](const Polygon& polygon) { return fmt::format("{} vertices", polygon.points.size()); },
            [](const Gradient& g) {
                return fmt::format("{} x {}", g.area.columns.size(), g.area.rows.size());
            },
            [](const Text& text) { return in_quotes(text.text); },
            [](const Polyline& polyline) { return fmt::format("{} points", polyline.points.size()); },
            [&](const Arc& arc) { return fmt::format("{}° to {}°", show(arc.angles.x), show(arc.angles.y)); },
            [&](const Ellipse& ellipse) {
                return fmt::format("{} r {}, {}", show(ellipse.center), ellipse.radii.x, ellipse.radii.y);
            },
            [](const Image& image) {
                return std::filesystem::path(image.file.name).filename().string() +
                       (image.file.contents ? "" : ", missing");
            },
            [](const Wireframe& wireframe) {
                return std::string(solid_names()[static_cast<std::size_t>(wireframe.solid)]);
            },
            [](const Construction& construction) {
                const Given& first = construction.recipe->givens.front();
                const GivenValue& value = construction.givens.at(first.name);
                return first.kind == Given::Kind::points
                           ? count_of(std::ssize(value.numbers) / first.dimensions, "point")
                           : value_text(first, value);
            },
            [&](const auto& anchored) { return show(anchored.at); }},
        shape.geometry);
}

Point center_of(const Shape& shape) {
    return std::visit(Overloaded{[](const Circle& circle) { return circle.center; },
                                 [](const Arc& arc) { return arc.center; },
                                 [](const Ellipse& ellipse) { return ellipse.center; },
                                 [](const auto& /*other*/) { return Point(); }},
                      shape.geometry);
}

} // namespace rasterscope
