#include "catalog/substitutes.hpp"
#include "input/error.hpp"
#include "input/limits.hpp"
#include "scene/field_makers.hpp"
#include "scene/viewing.hpp"

namespace rasterscope {
namespace {

template <class Kind, class Type, class Checked>
Field<ClipWindow> shape_field(const FieldLabel& label, Type Kind::*member, Checked checked) {
    return make_field<ClipWindow, Type>(
        label, [=](const ClipWindow& window) { return std::get<Kind>(window.shape).*member; },
        [=](ClipWindow& window, const Type& value) {
            std::get<Kind>(window.shape).*member = checked(value);
        });
}

Fields<ClipWindow> outline_fields(const Box& /*kind*/) {
    return {make_field<ClipWindow, Box>(
        {"rect", "Rectangle", "The least and the greatest corner; the border is inside"},
        [](const ClipWindow& window) { return std::get<Box>(window.shape); },
        [](ClipWindow& window, const Box& box) { window.shape = in_order(box); })};
}

Fields<ClipWindow> outline_fields(const Polygon& /*kind*/) {
    return {shape_field({"points", "Vertices", "X,Y for each vertex in order; the border is inside"},
                        &Polygon::points, [](const std::vector<Vec2>& points) {
                            check_window_vertices(points.size());
                            return points;
                        })};
}

Fields<ClipWindow> outline_fields(const Disc& /*kind*/) {
    return {shape_field({"center", "Centre", "Decimals are allowed"}, &Disc::center, std::identity()),
            shape_field({"radius", "Radius", "The border is inside"}, &Disc::radius, checked_real_radius)};
}

Field<ClipWindow> clipper_field(const FieldLabel& label, const Algorithm* ClipWindow::*clipper) {
    const Family family = (ClipWindow().*clipper)->family;
    Field<ClipWindow> field = make_field<ClipWindow, std::string>(
        label, [=](const ClipWindow& window) { return std::string((window.*clipper)->id); },
        [=](ClipWindow& window, const std::string& id) {
            window.*clipper = &algorithm_named(id, family);
            window.options = options_for(*window.line_clipper, window.options);
        },
        ids_of(family));
    field.remark = [=](const ClipWindow& window) {
        const Form form = Region(window.shape).form;
        const Algorithm* used = clipper_serving(form, *(window.*clipper));
        if (used == window.*clipper)
            return std::string();
        return fmt::format("{} is used in its place: {}.", used != nullptr ? used->title : "Point clipping",
                           why_unserved(form, *(window.*clipper)));
    };
    return field;
}

Fields<ClipWindow> viewport_fields() {
    Field<ClipWindow> viewport = make_field<ClipWindow, Box>(
        {"viewport", "Viewport",
         "Where the window's least and greatest corners go; the other way round mirrors", Presence::optional},
        [](const ClipWindow& window) { return window.mapping.value_or(ViewMapping()).images(); },
        [](ClipWindow& window, const Box& box) {
            window.mapping = ViewMapping::onto(box, window.mapping.value_or(ViewMapping()).clipping);
        });
    viewport.is_unset = [](const ClipWindow& window) { return !window.mapping; };
    viewport.remark = [](const ClipWindow& window) {
        return maps_anything(window) ? ""
                                     : "Nothing is mapped, since the window or the viewport has no area.";
    };

    const Option& option = option_named("clipping");
    Field<ClipWindow> clipping = make_field<ClipWindow, std::string>(
        {option.name, option.title, option.help, Presence::usual},
        [&option](const ClipWindow& window) { return option.get({.clipping = window.mapping->clipping}); },
        [&option](ClipWindow& window, const std::string& name) {
            window.mapping->clipping = static_cast<ClipStage>(index_of_name("choice", name, option.choices));
        },
        option.choices);
    clipping.condition = [](const ClipWindow& window) { return window.mapping.has_value(); };
    clipping.unmet = "the window has no \"viewport\"";
    viewport.transforms = clipping.transforms = true;
    return {viewport, clipping};
}

Fields<ClipWindow> all_fields(const WindowShape& shape) {
    Fields<ClipWindow> fields = std::visit([](const auto& kind) { return outline_fields(kind); }, shape);
    fields.push_back(clipper_field(
        {"line_clipper", "Lines", "The algorithm that clips lines to this window", Presence::usual},
        &ClipWindow::line_clipper));
    add_option_fields(fields, ClipWindow().line_clipper->family, &ClipWindow::line_clipper);
    fields.push_back(clipper_field({"polygon_clipper", "Polygons",
                                    "The algorithm that clips polygons to this window", Presence::optional},
                                   &ClipWindow::polygon_clipper));
    fields.push_back(enum_field<ClipWindow>(
        {"text_method", "Text", option_named("method").help, Presence::optional}, text_method_names(),
        [](auto& window) -> auto& { return window.text_method; }));
    if (std::holds_alternative<Box>(shape))
        append(fields, viewport_fields());
    return fields;
}

} // namespace

void check_window_vertices(std::size_t count) {
    check_vertex_count(count, 3);
    if (count > limits::window_vertices)
        fail("this window has more than the limit of {} vertices",
             with_commas(Coord{limits::window_vertices}));
}

const Fields<ClipWindow>& fields_of(const ClipWindow& window) {
    // In the order of WindowShape.
    static const std::array by_shape{all_fields(Box()), all_fields(Polygon()), all_fields(Disc())};
    return by_shape[window.shape.index()];
}

} // namespace rasterscope
