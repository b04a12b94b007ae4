#include "catalog/recipe.hpp"
#include "geometry/parse_points.hpp"
#include "input/error.hpp"
#include "input/file_names.hpp"
#include "input/limits.hpp"
#include "input/numbers.hpp"
#include "scene/field_makers.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

/// A field for a member of one kind of geometry. `shown` turns the member into a `Type`, and `checked` back.
template <class Type, class Kind, class Member, class Shown, class Checked>
Field<Shape> geometry_field(const FieldLabel& label, Member Kind::*member, Shown shown, Checked checked) {
    return make_field<Shape, Type>(
        label, [=](const Shape& shape) { return shown(std::get<Kind>(shape.geometry).*member); },
        [=](Shape& shape, const Type& value) { std::get<Kind>(shape.geometry).*member = checked(value); });
}

template <class Kind, class Type>
Field<Shape> plain_field(const FieldLabel& label, Type Kind::*member) {
    return geometry_field<Type>(label, member, std::identity(), std::identity());
}

template <class Kind>
Field<Shape> pixel_field(const FieldLabel& label, Point Kind::*member) {
    return geometry_field<Vec2>(label, member, to_vec2<Coord>, checked_pixel);
}

template <class Kind>
Field<Shape> whole_field(const FieldLabel& label, Coord Kind::*member, Coord (*checked)(double)) {
    return geometry_field<double>(
        label, member, [](Coord value) { return static_cast<double>(value); }, checked);
}

Field<Shape> algorithm_field(const Geometry& kind) {
    const Family family = type_of(kind).algorithm->family;
    return make_field<Shape, std::string>(
        {"algorithm", "Algorithm", "How the shape becomes pixels",
         ids_of(family).size() > 1 ? Presence::usual : Presence::optional},
        [](const Shape& shape) { return std::string(shape.algorithm->id); },
        [family](Shape& shape, const std::string& id) { set_algorithm(shape, algorithm_named(id, family)); },
        ids_of(family));
}

/// Text names its generator without the "-glyph".
Field<Shape> method_field() {
    const auto method_of = [](std::string_view id) { return id.substr(0, id.find('-')); };
    const Family family = type_of(Text()).algorithm->family;
    Names methods = ids_of(family);
    std::transform(methods.begin(), methods.end(), methods.begin(), method_of);
    return make_field<Shape, std::string>(
        {"method", "Method", "The character generator", Presence::usual},
        [=](const Shape& shape) { return std::string(method_of(shape.algorithm->id)); },
        [=](Shape& shape, const std::string& name) {
            set_algorithm(shape, *algorithms_of(family)[index_of_name("method", name, methods)]);
        },
        methods);
}

template <class Contents>
std::string remark_on(const Linked<Contents>& file) {
    return file.contents ? file.contents->warning : file.problem;
}

Field<Shape> font_field() {
    Field<Shape> field = make_field<Shape, std::string>(
        {"font", "Font", "A built-in font, or a font file", Presence::optional},
        [](const Shape& shape) {
            const std::string& name = shape.as<Text>()->font.name;
            return name.empty() ? std::string(built_in_fonts(generator_of(*shape.algorithm)).front())
                                : name_as_text(name);
        },
        [](Shape& shape, const std::string& name) { set_font(shape, {name_from_text(name)}); });
    field.is_unset = [](const Shape& shape) { return shape.as<Text>()->font.name.empty(); };
    field.condition = [](const Shape& shape) {
        return generator_of(*shape.algorithm) != Generator::starburst;
    };
    field.unmet = "the starburst has only its own font";
    field.remark = [](const Shape& shape) { return remark_on(shape.as<Text>()->font); };
    return field;
}

Field<Shape> stroke_field(const FieldLabel& label, double Text::*member, double (*checked)(double)) {
    Field<Shape> field = geometry_field<double>(label, member, std::identity(), checked);
    field.condition = [](const Shape& shape) { return generator_of(*shape.algorithm) == Generator::stroke; };
    field.unmet = "only the stroke method has this";
    return field;
}

Fields<Shape> own_fields(const Line& kind) {
    return {pixel_field({"from", "From", "The first end"}, &Line::from),
            pixel_field({"to", "To", "The second end"}, &Line::to), algorithm_field(kind)};
}

Fields<Shape> own_fields(const Circle& kind) {
    return {pixel_field({"center", "Centre", "The centre pixel"}, &Circle::center),
            whole_field({"radius", "Radius", "In pixels; 0 is one pixel"}, &Circle::radius, checked_radius),
            algorithm_field(kind)};
}

Fields<Shape> own_fields(const Polygon& kind) {
    const auto checked = [](const std::vector<Vec2>& points) {
        check_vertex_count(points.size(), 3);
        return points;
    };
    Field<Shape> probe =
        make_field<Shape, Vec2>({"probe", "Probe", "The point that the inside tests try", Presence::optional},
                                probe_of, [](Shape& shape, Vec2 at) { shape.probe = at; });
    probe.is_unset = [](const Shape& shape) { return !shape.probe; };
    return {geometry_field<std::vector<Vec2>>(
                {"points", "Vertices", "X,Y for each vertex in order; decimals are allowed"},
                &Polygon::points, std::identity(), checked),
            algorithm_field(kind),
            member_field({"outline", "Outline", "Draws the sides as Bresenham lines over the fill",
                          Presence::optional},
                         &Shape::outline),
            probe};
}

Fields<Shape> own_fields(const Gradient& kind) {
    const auto checked = [](const Box& box) {
        return rect_between(checked_pixel({box.x_min, box.y_min}), checked_pixel({box.x_max, box.y_max}));
    };
    return {geometry_field<Box>({"rect", "Rectangle", "The least and the greatest pixel"}, &Gradient::area,
                                to_box, checked),
            algorithm_field(kind),
            plain_field({"to_color", "End colour", "The colour at the greatest x or y", Presence::usual},
                        &Gradient::to_color)};
}

Fields<Shape> own_fields(const Text& /*kind*/) {
    const auto checked_height = [](double size) { return checked_whole(size, 1, limits::buffer_side); };
    return {plain_field({"text", "Text", "A character that the font lacks is drawn as a box"}, &Text::text),
            pixel_field({"at", "At", "The left end of the first character's baseline"}, &Text::at),
            method_field(),
            font_field(),
            whole_field({"size", "Size", "The height of the characters, in pixels", Presence::usual},
                        &Text::size, checked_height),
            stroke_field({"slant", "Slant", "In degrees, to the right", Presence::optional}, &Text::slant,
                         checked_slant),
            stroke_field({"width", "Width", "A factor on the characters' widths", Presence::optional},
                         &Text::width, checked_width)};
}

Fields<Shape> own_fields(const Dot& kind) {
    return {pixel_field({"at", "At", "The pixel"}, &Dot::at), algorithm_field(kind)};
}

Fields<Shape> own_fields(const Polyline& kind) {
    return {geometry_field<std::vector<Vec2>>({"points", "Points", "X,Y for each point in order"},
                                              &Polyline::points, to_positions,
                                              [](const std::vector<Vec2>& points) {
                                                  check_vertex_count(points.size(), 2);
                                                  return checked_pixels(points);
                                              }),
            plain_field({"closed", "Closed", "Joins the last point to the first", Presence::optional},
                        &Polyline::closed),
            algorithm_field(kind)};
}

Fields<Shape> own_fields(const Arc& kind) {
    return {pixel_field({"center", "Centre", "The centre pixel"}, &Arc::center),
            whole_field({"radius", "Radius", "In pixels"}, &Arc::radius, checked_radius),
            plain_field(
                {"angles", "Angles", "The first and the last, in degrees from the x axis towards the y axis"},
                &Arc::angles),
            algorithm_field(kind)};
}

Fields<Shape> own_fields(const Ellipse& kind) {
    return {pixel_field({"center", "Centre", "The centre pixel"}, &Ellipse::center),
            geometry_field<Vec2>({"radius", "Radii", "Along x and along y; 0 gives a line"}, &Ellipse::radii,
                                 to_vec2<Coord>,
                                 [](Vec2 radii) {
                                     return Point{checked_radius(radii.x), checked_radius(radii.y)};
                                 }),
            algorithm_field(kind)};
}

Fields<Shape> own_fields(const Seed& kind) {
    Field<Shape> boundary = plain_field(
        {"boundary", "Boundary", "The colour that the fill stops at", Presence::usual}, &Seed::boundary);
    boundary.condition = [](const Shape& shape) { return has_boundary(*shape.algorithm); };
    return {pixel_field({"seed", "Seed", "The pixel that the fill spreads from"}, &Seed::at),
            algorithm_field(kind), boundary};
}

Fields<Shape> own_fields(const Wireframe& kind) {
    return {enum_field<Shape>(
                {"solid", "Solid", "Its coordinates run from −1 to 1", Presence::usual}, solid_names(),
                [](auto& shape) -> auto& { return std::get<Wireframe>(shape.geometry).solid; }),
            pixel_field({"center", "Centre", "Where the z axis meets the picture"}, &Wireframe::center),
            geometry_field<double>({"size", "Size", "Pixels to one of the solid's units", Presence::usual},
                                   &Wireframe::size, std::identity(), checked_size),
            algorithm_field(kind)};
}

Fields<Shape> own_fields(const Image& kind) {
    Field<Shape> path = geometry_field<std::string>(
        {"path", "File", "A PNG, JPEG, PBM, PGM or PPM file"}, &Image::file,
        [](const Linked<Raster>& file) { return name_as_text(file.name); },
        [](const std::string& name) { return Linked<Raster>{name_from_text(name)}; });
    path.remark = [](const Shape& shape) { return remark_on(shape.as<Image>()->file); };
    return {path, pixel_field({"at", "At", "Its pixel of least x and y", Presence::usual}, &Image::at),
            algorithm_field(kind)};
}

Fields<Shape> own_fields(const Construction& kind) {
    return construction_fields(*kind.recipe);
}

Fields<Shape> all_fields(const ShapeType& type) {
    Fields<Shape> fields = std::visit([](const auto& kind) { return own_fields(kind); }, type.blank);
    // The colour goes before any second colour, and the conventions directly after the algorithm.
    const auto is_color = [&](const Field<Shape>& field) {
        return field.key == "outline" || field.key == "to_color" || field.key == "boundary";
    };
    const Fields<Shape> colors(std::find_if(fields.begin(), fields.end(), is_color), fields.end());
    fields.erase(fields.end() - std::ssize(colors), fields.end());
    add_option_fields(fields, type.algorithm->family, &Shape::algorithm);
    const auto* construction = std::get_if<Construction>(&type.blank);
    if (construction != nullptr ? !construction->recipe->has_own_colors
                                : !std::holds_alternative<Image>(type.blank))
        fields.push_back(member_field(
            {"color", "Colour", "The colour that the shape is drawn in", Presence::usual}, &Shape::color));
    fields.insert(fields.end(), colors.begin(), colors.end());
    fields.push_back(member_field(
        {"clipped", "Clipped", "Whether the clip windows apply to this shape", Presence::optional},
        &Shape::clipped));
    if (construction == nullptr)
        append(fields, transform_fields(type.blank));
    return fields;
}

} // namespace

const Fields<Shape>& fields_of(const Shape& shape) {
    static const std::vector<Fields<Shape>> by_type = [] {
        std::vector<Fields<Shape>> tables;
        for (const ShapeType& type : shape_types())
            tables.push_back(all_fields(type));
        return tables;
    }();
    return by_type[&type_of(shape.geometry) - shape_types().data()];
}

} // namespace rasterscope
