#include "ui/draw/inspector.hpp"

#include "scene/shape_types.hpp"
#include "ui/widgets/imgui_bridge.hpp"
#include "ui/widgets/widgets.hpp"

#include "scene/placement.hpp"
#include "scene/viewing.hpp"
#include "trace/matrix_rows.hpp"
#include "ui/widgets/font_control.hpp"
#include "ui/widgets/letters.hpp"
#include "ui/widgets/matrix_view.hpp"
#include <utility>

namespace rasterscope {
namespace {

void draw_title(Workspace& workspace) {
    Editor& editor = workspace.editor;
    const Look& look = workspace.look;
    ImGui::AlignTextToFramePadding();
    if (!editor.selection.any_focused()) {
        heading("Frame buffer", look);
        return;
    }
    const auto window = editor.selection.focused_window();
    heading(window ? fmt::format("Clip window {}", *window + 1)
                   : std::string(type_of(editor.selected_shape()->geometry).title),
            look);
    align_right(2 * look.icon_width() + look.px(4));
    if (icon_button(Icon::copy, "Duplicate (Ctrl+D)", look, !workspace.gestures.busy()))
        editor.attempt([&] { editor.duplicate(); });
    ImGui::SameLine(0, look.px(4));
    if (icon_button(Icon::bin, "Delete (Del)", look, !workspace.gestures.busy()))
        editor.remove();
}

bool is_transforming(const Editor& editor) {
    return editor.selection.subject_in(editor.scene()) == Subject::transform;
}

template <class Owner>
bool is_shown(const Field<Owner>& field, const Owner& owner, const Editor& editor) {
    if constexpr (std::is_same_v<Owner, Shape>)
        if (field.transforms != is_transforming(editor) ||
            (field.key == "probe" && !editor.selection.is_probing(editor.scene())))
            return false;
    if constexpr (std::is_same_v<Owner, ClipWindow>)
        if (editor.selection.subject_in(editor.scene()) == Subject::viewport && !field.transforms &&
            field.presence != Presence::required)
            return false;
    if (field.key == "palette" || field.key == "protected_planes")
        return false;
    return field.applies(owner) && field.choices.size() != 1 &&
           !(field.key == "viewport" && field.is_unset(owner));
}

/// The control for an image's file or a text's font. Returns whether the user asks to choose a file.
bool draw_file_control(const Shape& shape, std::optional<Shape>& changed, const Look& look) {
    if (const Image* image = shape.as<Image>()) {
        const double width = ImGui::GetContentRegionAvail().x;
        return toggle(
            as_title(shortened(Path(image->file.name).filename().string(), look.text, width - look.px(16))) +
                "###file",
            false, image->file.name + "\nClick to choose another file", look, {width, 0});
    }
    Shape text = shape;
    ImGui::SetNextItemWidth(-1);
    const FontChoice choice = choose_font(text);
    if (choice == FontChoice::built_in)
        changed = text;
    return choice == FontChoice::file;
}

void ask_for_file(Editor& editor, Dialogs& dialogs, std::size_t index) {
    const auto use = [&editor, index](const Path& path) { editor.give_file(index, path); };
    if (const Shape& shape = editor.scene().shapes[index]; shape.as<Image>() != nullptr)
        dialogs.choose_image(use);
    else
        dialogs.choose_font(generator_of(*shape.algorithm), use);
}

template <class Owner>
void draw_remark(const Field<Owner>& field, const Owner& owner, const Look& look) {
    if (const std::string remark = field.remark ? field.remark(owner) : ""; !remark.empty())
        paragraph(remark, mix(window_color, look.palette.text, 1, 3));
}

template <class Owner>
Owner with_value(Owner owner, const Field<Owner>& field, const FieldValue& value) {
    field.set(owner, value);
    if constexpr (std::is_same_v<Owner, Shape>)
        check_drawable(owner);
    return owner;
}

} // namespace

template <class Owner>
std::optional<Owner> Inspector::draw_fields(const Workspace& workspace, const Owner& owner,
                                            Outcome& outcome) {
    const Editor& editor = workspace.editor;
    const Look& look = workspace.look;
    std::optional<Owner> changed;
    for (const Field<Owner>& field : fields_of(owner)) {
        if (!is_shown(field, owner, editor))
            continue;
        ImGui::AlignTextToFramePadding();
        label(field.title, look.palette.faint);
        ImGui::SameLine(look.px(96));
        if constexpr (std::is_same_v<Owner, Shape>)
            if (field.key == "font" || field.key == "path") {
                outcome.wants_file = draw_file_control(owner, changed, look);
                draw_remark(field, owner, look);
                continue;
            }
        ImGui::PushID(field.key.c_str());
        if (field.key == "text" && std::exchange(wants_text_focus_, false))
            focus_next_field();
        const FieldValue value = field.get(owner);
        const auto typed_box = typed_boxes_.find(field.key);
        const bool is_list = std::holds_alternative<std::vector<Vec2>>(value) ||
                             std::holds_alternative<std::vector<Vec3>>(value);
        ValueEdit edit =
            edit_value(typed_box != typed_boxes_.end() ? typed_box->second : value, field.choices, field.help,
                       look, is_list && draft_ ? &draft_->text : nullptr);
        ImGui::PopID();

        try {
            if (edit.value && *edit.value != value)
                changed = with_value(owner, field, *edit.value);
        } catch (const Error& error) {
            edit.problem = error.what();
        }
        if (!edit.problem.empty()) {
            paragraph(edit.problem, look.palette.error);
            outcome.problem = fmt::format("{}: {}. Nothing was changed.", field.title, edit.problem);
        }
        outcome.active = std::max(outcome.active, edit.active);
        if (is_list)
            draft_ =
                edit.problem.empty() ? std::nullopt : std::optional(Draft{edit.text, 0, editor.selection});
        if (edit.active == 0 || !edit.problem.empty())
            typed_boxes_.erase(field.key);
        else if (const Box* box = edit.value ? std::get_if<Box>(&*edit.value) : nullptr)
            typed_boxes_[field.key] = *box;
        draw_remark(field, owner, look);
    }
    return changed != owner ? changed : std::nullopt;
}

void Inspector::draw(Workspace& workspace, Dialogs& dialogs, const Area& area) {
    Editor& editor = workspace.editor;
    const Panel panel("inspector", area, workspace.look);
    draw_title(workspace);
    // The keyboard cannot be moved while the canvas still holds the click.
    wants_text_focus_ = !ImGui::IsAnyItemActive() && workspace.gestures.take_typing_request();
    if (draft_ && (draft_->revision != editor.document.revision() || draft_->selection != editor.selection))
        draft_.reset();

    // Each thing has its own controls, so that text typed for one never lands in another.
    const auto shape = editor.selection.focused_shape();
    const auto window = editor.selection.focused_window();
    Outcome outcome;
    ImGui::PushID(shape ? static_cast<int>(*shape) : window ? -2 - static_cast<int>(*window) : -1);
    if (shape && is_transforming(editor)) {
        draw_transform(workspace, *shape, outcome);
    } else if (shape) {
        draw_shape(workspace, *shape, outcome);
    } else if (window) {
        draw_window(workspace, *window, outcome);
    } else if (const auto edited = draw_fields(workspace, editor.scene().frame, outcome)) {
        editor.document.edit().frame = *edited;
    }
    ImGui::PopID();
    if (outcome.wants_file)
        ask_for_file(editor, dialogs, *shape);
    finish_frame(workspace, outcome);
}

void Inspector::draw_rival(Workspace& workspace, Outcome& outcome) {
    // A rival has few fields, so they come first, where a polygon's many cannot push them out of sight.
    const Rival* rival = workspace.editor.selection.rival_in(workspace.editor.scene());
    if (rival == nullptr)
        return;
    label("On the right", workspace.look.palette.accent);
    ImGui::PushID("rival");
    if (const auto edited = draw_fields(workspace, *rival, outcome))
        workspace.editor.selection.rival = edited;
    ImGui::PopID();
    label("On the left", workspace.look.palette.accent);
}

void Inspector::draw_transform(Workspace& workspace, std::size_t index, Outcome& outcome) {
    Editor& editor = workspace.editor;
    const YAxis y_axis = editor.scene().frame.y_axis;
    const std::optional<Vec2> pivot = editor.scene().shapes[index].transform.pivot;
    Shape shown = editor.scene().shapes[index];
    shown.transform.pivot = pivot_of(shown, y_axis);
    if (auto edited = draw_fields(workspace, shown, outcome)) {
        if (edited->transform.pivot == shown.transform.pivot)
            edited->transform.pivot = pivot;
        editor.attempt([&] { editor.replace(index, std::move(*edited)); });
    }

    const Shape& shape = editor.scene().shapes[index];
    if (const auto* wireframe = shape.as<Wireframe>())
        return draw_matrix("Matrix", rows_of(product_of(factors_of(*wireframe))), workspace.look);
    draw_matrix("Matrix", rows_of(matrix_of(shape, y_axis)), workspace.look);
    if (button("Reset", "Take the transform away",
               shape.transform != Transform() && !workspace.gestures.busy()))
        editor.document.edit_shape(index).transform = {};
}

void Inspector::draw_window(Workspace& workspace, std::size_t index, Outcome& outcome) {
    Editor& editor = workspace.editor;
    if (editor.selection.subject_in(editor.scene()) == Subject::clipping)
        draw_rival(workspace, outcome);
    if (const auto edited = draw_fields(workspace, editor.scene().windows[index], outcome))
        editor.replace(index, *edited);

    const ClipWindow& window = editor.scene().windows[index];
    const Box* rect = std::get_if<Box>(&window.shape);
    if (maps_anything(window))
        draw_matrix("Window to viewport", rows_of(viewport_matrix(*rect, window.mapping->images())),
                    workspace.look);
    if (rect != nullptr &&
        button(window.mapping ? "Remove the viewport" : "Add a viewport",
               "A viewport is a second rectangle, onto which what is in the window is mapped",
               !workspace.gestures.busy()))
        editor.attempt([&] { editor.toggle_viewport(); });
}

void Inspector::draw_shape(Workspace& workspace, std::size_t index, Outcome& outcome) {
    Editor& editor = workspace.editor;
    if (editor.selection.subject_in(editor.scene()) == Subject::drawing)
        draw_rival(workspace, outcome);
    if (auto edited = draw_fields(workspace, editor.scene().shapes[index], outcome))
        editor.replace(index, std::move(*edited));
    if (!editor.scene().shapes[index].transform.is_identity())
        paragraph("These numbers are from before the shape's transform. Press R to see that.",
                  workspace.look.palette.faint);
    if (const std::vector<std::string>& facts = facts_.of(editor); !facts.empty()) {
        ImGui::Separator();
        paragraph(join(facts, "\n"), workspace.look.palette.faint);
    }
}

void Inspector::finish_frame(Workspace& workspace, const Outcome& outcome) {
    Editor& editor = workspace.editor;
    const bool may_edit = !workspace.gestures.busy();
    if (!outcome.problem.empty() && outcome.active != 0 && may_edit)
        editor.cancel();
    if (draft_)
        draft_->revision = editor.document.revision();
    if (outcome.active != last_.active && last_.active != 0) {
        if (!last_.problem.empty() && !draft_)
            editor.notice = {last_.problem, true};
        if (may_edit)
            editor.commit();
    }
    last_ = outcome;
}

} // namespace rasterscope
