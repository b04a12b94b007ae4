#include "ui/widgets/value_editors.hpp"

#include "catalog/given.hpp"
#include "geometry/parse_points.hpp"
#include "input/error.hpp"
#include "input/numbers.hpp"
#include "input/overloaded.hpp"
#include "transform/space.hpp"
#include "ui/widgets/text_fields.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {
namespace {

/// Past this, turning the vertices into text in every frame would make the window slow.
constexpr std::size_t most_typed_vertices = 2000;

class Controls {
public:
    Controls(std::string_view help, const Look& look, const std::string* draft)
        : help_(help), look_(look), draft_(draft) {}

    void operator()(bool on) {
        if (ImGui::Checkbox("##on", &on))
            edit.value = on;
        tooltip(help_);
    }

    void operator()(double number) {
        typed("##number", fmt::format("{}", number), -1,
              [](const std::string& text) { return parse_number(text); });
    }

    void operator()(Vec2 point) {
        coordinates(std::array{point.x, point.y},
                    [](const auto& numbers) { return Vec2(numbers[0], numbers[1]); });
    }

    void operator()(const Vec3& triple) {
        coordinates(std::array{triple.x, triple.y, triple.z},
                    [](const auto& n) { return Vec3(n[0], n[1], n[2]); });
    }

    void operator()(const Box& box) {
        // The corners stay as typed, though crossed, until the field is left; see Inspector.
        coordinates(std::array{box.x_min, box.y_min, box.x_max, box.y_max}, [](const auto& n) {
            return Box{n[0], n[1], n[2], n[3]};
        });
    }

    void operator()(const std::vector<Vec2>& points) {
        if (points.size() > most_typed_vertices) {
            label(with_commas(std::ssize(points)));
            return;
        }
        const std::string text = join(points, "\n", [](Vec2 p) { return fmt::format("{}, {}", p.x, p.y); });
        typed("##points", text, -1, parse_points,
              static_cast<int>(std::clamp<std::size_t>(points.size(), 3, 5)));
    }

    void operator()(const std::vector<Vec3>& points) {
        if (points.size() > most_typed_vertices) {
            label(with_commas(std::ssize(points)));
            return;
        }
        const std::string text =
            join(points, "\n", [](const Vec3& p) { return fmt::format("{}, {}, {}", p.x, p.y, p.z); });
        typed(
            "##points", text, -1, [](const std::string& typed) { return triples_of(parse_tuples(typed, 3)); },
            static_cast<int>(std::clamp<std::size_t>(points.size(), 3, 5)));
    }

    /// Other lists have editors of their own, in the Hardware view.
    template <class Item>
    void operator()(const std::vector<Item>& items) {
        label(with_commas(std::ssize(items)));
    }

    void operator()(const std::string& text) {
        typed("##text", text, -1, std::identity(), text.find('\n') == std::string::npos ? 1 : 3);
    }

    void operator()(Color color) {

        const ImVec4 shown = ImGui::ColorConvertU32ToFloat4(ink(color));
        std::array channels{shown.x, shown.y, shown.z};
        if (ImGui::ColorEdit3("##swatch", channels.data(),
                              ImGuiColorEditFlags_NoInputs | ImGuiColorEditFlags_NoTooltip |
                                  ImGuiColorEditFlags_NoOptions | ImGuiColorEditFlags_NoDragDrop)) {
            const auto byte = [&](std::size_t i) {
                return static_cast<std::uint8_t>(std::lround(255 * std::clamp(channels[i], 0.0F, 1.0F)));
            };
            edit.value = Color{byte(0), byte(1), byte(2)};
        }
        tooltip("Click to pick a colour");
        ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                            ink(look_.palette.faint, 0.6), look_.px(4));
        ImGui::SameLine();
        typed("##hex", to_hex(color), -1, parse_color);
    }

    void operator()(const std::optional<Color>& color) {
        bool on = color.has_value();
        const bool switched = ImGui::Checkbox("##on", &on);
        tooltip(help_);
        if (color) {
            ImGui::SameLine();
            (*this)(*color);
        }
        if (switched)
            edit.value = on ? std::optional(white) : std::nullopt;
        else if (edit.value)
            edit.value = std::optional(std::get<Color>(*edit.value));
    }

    ValueEdit edit;

private:
    template <class Parse>
    void typed(const char* id, std::string text, float width, Parse parse, int lines = 1) {
        ImGui::SetNextItemWidth(width);
        if (draft_ != nullptr)
            text = *draft_;
        const bool changed = text_field(id, text, lines == 1 ? ImGuiInputTextFlags_AutoSelectAll : 0, lines);
        tooltip(help_);
        if (ImGui::IsItemActive())
            edit.active = ImGui::GetID(id);
        try {
            edit.text = text;
            if (changed || draft_ != nullptr)
                edit.value = parse(edit.text);
        } catch (const Error& error) {
            edit.problem = error.what();
        }
    }

    /// Two or three to a row.
    template <std::size_t Count, class Make>
    void coordinates(std::array<double, Count> numbers, Make make) {
        constexpr std::size_t across = Count == 3 ? 3 : 2;
        const float width =
            std::floor((ImGui::GetContentRegionAvail().x - (across - 1) * look_.px(6)) / across);
        ImGui::BeginGroup();
        for (std::size_t i = 0; i < Count; ++i) {
            if (i % across != 0)
                ImGui::SameLine();
            ImGui::PushID(static_cast<int>(i));
            typed("##coordinate", fmt::format("{}", numbers[i]), width, [&](const std::string& text) {
                numbers[i] = checked_coordinate(parse_number(text));
                return make(numbers);
            });
            ImGui::PopID();
        }
        ImGui::EndGroup();
    }

    std::string_view help_;
    const Look& look_;
    const std::string* draft_;
};

} // namespace

ValueEdit edit_value(const FieldValue& value, const Names& choices, std::string_view help, const Look& look,
                     const std::string* draft) {
    Controls controls(help, look, draft);
    if (choices.empty()) {
        std::visit(controls, value);
    } else {
        ImGui::SetNextItemWidth(-1);
        if (const auto picked = choose("##choice", std::get<std::string>(value), choices, help))
            controls.edit.value = std::string(choices[*picked]);
    }
    return controls.edit;
}

} // namespace rasterscope
