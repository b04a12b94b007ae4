#include "ui/draw/knob_strip.hpp"

#include "editor/construction_handles.hpp"
#include "input/numbers.hpp"
#include "ui/widgets/swipes.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {
namespace {

std::string knob_title(const Given& given, std::string_view value) {
    return fmt::format("{}: {}", join(split_at(given.name, '-'), " "), value);
}

} // namespace

std::vector<KnobStrip::Item> KnobStrip::items_of(const Construction& shape, double width, const Look& look) {
    const double gap = look.px(4);
    std::vector<Item> items;
    Vec2 corner{};
    const auto add = [&](const Given& given, std::size_t step, std::string title, std::string_view widest) {
        const Vec2 size{std::min(text_size(widest, look.text).x + look.px(given.is_chain ? 20 : 36), width),
                        ImGui::GetFrameHeight()};
        if (corner.x > 0 && corner.x + size.x > width)
            corner = {0, corner.y + size.y + gap};
        items.push_back({&given, step, std::move(title), {corner, size}});
        corner.x += size.x + gap;
    };
    for (const Given& given : shape.recipe->givens) {
        if (given.is_chain) {
            const Names steps = steps_in(shape.text(given.name));
            for (std::size_t i = 0; i < steps.size() && steps.size() > 1; ++i)
                add(given, i, fmt::format("{}  {}", i + 1, steps[i]), fmt::format("0  {}", steps[i]));
        } else if (given.knob && (shape.has(given.name) || !given.knob->unset.empty())) {
            add(given, 0,
                knob_title(given,
                           shape.has(given.name) ? number_text(shape.number(given.name)) : given.knob->unset),
                knob_title(given, "0.00"));
        } else if (!given.choices.empty()) {
            const std::string_view longest =
                *std::max_element(given.choices.begin(), given.choices.end(),
                                  [](auto a, auto b) { return a.size() < b.size(); });
            add(given, 0, knob_title(given, shape.text(given.name)), knob_title(given, longest));
        }
    }
    return items;
}

bool KnobStrip::draw_knob(const Item& item, Construction& shape, const Look& look) {
    const Given& given = *item.given;
    const std::string help =
        fmt::format("Changes {}{}{}", given.title, given.detail.empty() ? "" : ": ", given.detail);
    ImGui::SetNextItemWidth(static_cast<float>(item.place.size.x));
    if (!given.knob) {
        if (const auto picked = choose("##choice", item.title, given.choices, help))
            set_given(shape, given.name, {.text = std::string(given.choices[*picked])});
        return false;
    }
    const Knob& knob = *given.knob;
    const double most = knob.most + (knob.unset.empty() ? 0 : 1);
    double value = shape.has(given.name) ? shape.number(given.name) : most;
    if (!slider("knob", value, {knob.least, most, knob.steps_per_unit}, item.title, help, look))
        return false;
    if (value > knob.most)
        shape.givens.erase(given.name);
    else
        set_given(shape, given.name, {{value}});
    return true;
}

bool KnobStrip::draw_step(const Item& item, const std::vector<Item>& all, Construction& shape,
                          const Look& look) {
    const Area box{vec(ImGui::GetCursorScreenPos()), item.place.size};
    drag_area("step", box.size);
    tooltip("The steps act in this order. Drag one to another place");
    if (ImGui::IsItemActivated())
        held_step_ = item.step;
    const bool is_lit =
        was_held_ ? held_step_ == item.step && ImGui::IsAnyItemActive() : ImGui::IsItemActive();
    ImGui::GetWindowDrawList()->AddRectFilled(im(box.corner), im(box.end()),
                                              ink(is_lit                   ? look.palette.accent
                                                  : ImGui::IsItemHovered() ? look.palette.control_hover
                                                                           : look.palette.control),
                                              look.px(12));
    const std::string title = shortened(item.title, look.text, box.size.x - look.px(12));
    draw_text(glm::floor(box.middle() - text_size(title, look.text) / 2.0), title, look.text,
              is_lit ? white : look.palette.text);
    if (!ImGui::IsItemActive())
        return false;

    // A step takes another's place only once the pointer is where it would then be. Otherwise a short one and
    // a long one would change places again in every frame.
    Vec2 pointer = vec(ImGui::GetMousePos()) - (box.corner - item.place.corner);
    const auto last =
        std::find_if(all.rbegin(), all.rend(), [&](const Item& one) { return one.given == item.given; });
    pointer.y = std::clamp(pointer.y, 1.0, last->place.end().y - 1);
    const double width = all[held_step_].place.size.x;
    for (const Item& other : all) {
        Area room = other.place;
        const double reach = std::min(width, room.size.x);
        if (other.given == item.given && other.step != held_step_ &&
            vec(ImGui::GetIO().MouseDelta) != Vec2() &&
            (other.step > held_step_ ? room.cut_right(reach) : room.cut_left(reach)).contains(pointer)) {
            set_given(shape, item.given->name,
                      {.text = with_step_moved(shape.text(item.given->name), held_step_, other.step)});
            held_step_ = other.step;
            break;
        }
    }
    return true;
}

void KnobStrip::draw(Workspace& workspace, Area& area) {
    Editor& editor = workspace.editor;
    const Look& look = workspace.look;
    const Shape* selected = editor.selected_shape();
    const bool is_wanted = selected != nullptr && selected->as<Construction>() != nullptr &&
                           !workspace.presenting && !workspace.is_crowded &&
                           workspace.study_mode() != StudyMode::practice;
    const double margin = look.px(4);
    const double width = area.size.x - 2 * margin - ImGui::GetStyle().ScrollbarSize;
    const std::vector<Item> items =
        is_wanted ? items_of(*selected->as<Construction>(), width, look) : std::vector<Item>();
    // If the picture moved during a drag, the shape would jump under the pointer.
    if (!workspace.gestures.busy() && !was_held_)
        height_ = items.empty()
                      ? 0
                      : std::min(items.back().place.end().y + 2 * margin, std::floor(0.3 * area.size.y));
    const Area strip = area.cut_top(height_);
    bool is_held = false;
    if (!items.empty() && height_ > 0) {
        ImGui::GetWindowDrawList()->AddRectFilled(im(strip.corner), im(strip.end()), ink(look.palette.panel));
        const Panel panel("knobs", strip, look, Panel::Style::plain);
        const Vec2 origin = vec(ImGui::GetCursorScreenPos()) + margin;
        Shape shape = *selected;
        auto& construction = std::get<Construction>(shape.geometry);
        for (const Item& item : items) {
            ImGui::SetCursorScreenPos(im(origin + item.place.corner));
            ImGui::PushID(static_cast<int>(&item - items.data()));
            is_held |= item.given->is_chain ? draw_step(item, items, construction, look)
                                            : draw_knob(item, construction, look);
            ImGui::PopID();
        }
        if (shape != *selected && !workspace.gestures.busy()) {
            editor.attempt([&] { editor.replace(*editor.selection.shape, shape); });
            was_held_ = true;
        }
    }
    if (std::exchange(was_held_, is_held) && !is_held)
        editor.commit();
}

} // namespace rasterscope
