#include "ui/characters/glyph_card.hpp"

#include "glyph/storage.hpp"
#include "scene/shape_types.hpp"
#include "ui/characters/glyph_editors.hpp"
#include "ui/widgets/font_control.hpp"
#include "ui/widgets/imgui_bridge.hpp"
#include "ui/widgets/widgets.hpp"

#include <utility>

namespace rasterscope {
namespace {

std::string whole_font() {
    std::string text;
    for (char character = ' '; character <= '~'; ++character)
        text +=
            character % 10 == 2 && character != ' ' ? std::string{'\n', character} : std::string{character};
    return text;
}

/// `fonts` with one character of one font as it is built in.
Fonts unedited(Fonts fonts, char32_t character, const Text& text, Generator generator) {
    if (generator == Generator::stroke)
        fonts.stroke_edits.erase(character);
    else if (generator == Generator::starburst)
        fonts.starburst_edits.erase(character);
    else
        fonts.bitmap_edits[bitmap_font_of(text)].erase(character);
    return fonts;
}

} // namespace

bool GlyphCard::adopt(const Shape& shape) {
    if (shape.algorithm != text_.algorithm)
        return false;
    const Text& own = *shape.as<Text>();
    text_.geometry = Text{.font = own.font, .slant = own.slant, .width = own.width};
    return true;
}

Shape GlyphCard::saying(std::string characters) const {
    Shape shape = text_;
    std::get<Text>(shape.geometry).text = std::move(characters);
    return shape;
}

void GlyphCard::draw(Workspace& workspace, Dialogs& dialogs, const SampleSettings& lettering,
                     const Area& area) {
    const Look& look = workspace.look;
    const Fonts& fonts = workspace.editor.scene().fonts;
    const Generator generator = generator_of(*text_.algorithm);
    const Panel panel(text_.algorithm->id.data(), area, look);
    if (workspace.presenting) {
        heading(text_.algorithm->title, look);
    } else {
        draw_title(workspace, lettering);
        draw_settings(workspace, dialogs);
    }
    text().size = lettering.own_sizes ? native_size(text(), generator) : lettering.size;
    Area rest = remaining_area();

    if (lettering.sheet) {
        Coord bytes = 0;
        for (char32_t character = ' '; character <= '~'; ++character)
            bytes += storage_of(character, text(), generator, fonts).bytes;
        draw_text(rest.cut_bottom(look.px(24)).corner + Vec2(0, look.px(8)),
                  fmt::format("{} for 95 characters, {:.1f} each", count_of(bytes, "byte"),
                              static_cast<double>(bytes) / 95),
                  look.bold, look.palette.text);
        sample_.update(workspace.editor, saying(whole_font()));
        return sample_.paint(workspace, rest);
    }

    if (std::exchange(stepped_, lettering.character) != lettering.character)
        steps_.reset();
    if (workspace.presenting) {
        single_.update(workspace.editor, saying(encode_utf8(lettering.character)), steps_);
        single_.paint(workspace, rest.cut_bottom(0.3 * rest.size.y));
        return draw_editor(workspace, lettering.character, rest);
    }
    const Area stepper = rest.cut_bottom(look.bar_height() + look.px(34));
    Area output = rest.cut_bottom(std::max<double>(look.px(90), 0.28 * rest.size.y));
    const Area cost = rest.cut_bottom(look.px(rest.size.x < look.px(280) ? 44 : 28));
    draw_editor(workspace, lettering.character, rest);

    single_.update(workspace.editor, saying(encode_utf8(lettering.character)), steps_);
    sample_.update(workspace.editor, saying(lettering.sample));
    single_.paint(workspace, output.cut_left(std::min(output.size.y, 0.22 * output.size.x)));
    output.cut_left(look.px(6));
    sample_.paint(workspace, output);
    const Storage storage = storage_of(lettering.character, text(), generator, fonts);
    const std::string bytes = count_of(storage.bytes, "byte");
    const double indent = text_size(bytes, look.bold).x + look.px(8);
    draw_text(cost.corner + Vec2(0, look.px(6)), bytes, look.bold, look.palette.text);
    draw_wrapped(
        cost.corner + Vec2(indent, look.px(6)),
        fmt::format("{} · size {} · {} lit", storage.reason, text().size, with_commas(single_.lit())),
        look.text, look.palette.faint, cost.size.x - indent);
    draw_stepper(look, stepper);
}

void GlyphCard::draw_title(Workspace& workspace, const SampleSettings& lettering) {
    const Look& look = workspace.look;
    Editor& editor = workspace.editor;
    const Generator generator = generator_of(*text_.algorithm);
    const char* const copy = ImGui::GetContentRegionAvail().x < look.px(225) ? "C" : "Copy as C";
    ImGui::AlignTextToFramePadding();
    heading(text_.algorithm->title, look);
    align_right(look.px(42 + 2 * 4) + text_size(copy, look.text).x + text_size("Reset", look.text).x +
                4 * ImGui::GetStyle().FramePadding.x);
    if (toggle("Use", false, "Add the sample to the scene, as text in this font", look, {look.px(42), 0}))
        editor.attempt([&] {
            Shape shape = saying(lettering.sample);
            const Frame& frame = editor.scene().frame;
            std::get<Text>(shape.geometry).at = frame.origin + Point{2, frame.height / 2};
            shape.color = luma(frame.background) < 128 ? white : black;
            shape.clipped = false;
            editor.add(std::move(shape));
            workspace.view = View::draw;
        });
    ImGui::SameLine(0, look.px(4));
    if (toggle(copy, false, "Put this glyph on the clipboard as a C array", look)) {
        ImGuiBridge::copy(c_array_of(lettering.character, text(), generator, editor.scene().fonts));
        editor.notice = {fmt::format("Copied {} as a C array.", in_quotes(encode_utf8(lettering.character)))};
    }
    ImGui::SameLine(0, look.px(4));
    const Fonts plain = unedited(editor.scene().fonts, lettering.character, text(), generator);
    if (button("Reset",
               "Go back to the built-in glyph. Edits are used by text shapes and saved with the scene.",
               !text().font.contents && plain != editor.scene().fonts))
        editor.document.edit().fonts = plain;
}

void GlyphCard::draw_settings(Workspace& workspace, Dialogs& dialogs) {
    const Generator generator = generator_of(*text_.algorithm);
    if (generator == Generator::starburst) {
        ImGui::AlignTextToFramePadding();
        return label("A bit for each segment.", workspace.look.palette.faint);
    }
    const float third =
        std::floor((ImGui::GetContentRegionAvail().x - 2 * ImGui::GetStyle().ItemSpacing.x) / 3);
    ImGui::SetNextItemWidth(generator == Generator::stroke ? third : -1);
    if (choose_font(text_) == FontChoice::file)
        dialogs.choose_font(generator, [this, &editor = workspace.editor](const Path& path) {
            editor.read_into(text_, path, [this, path](const Shape& chosen) {
                if (chosen.algorithm != text_.algorithm)
                    fail("{} is a font for the {} card", path.string(), chosen.algorithm->title);
                text_ = chosen;
            });
        });
    if (generator != Generator::stroke)
        return;
    ImGui::SameLine();
    ImGui::SetNextItemWidth(third);
    slider("##slant", text().slant, {-45, 45}, fmt::format("slant {:.0f}°", text().slant),
           "How far the characters lean to the right", workspace.look);
    ImGui::SameLine();
    ImGui::SetNextItemWidth(third);
    slider("##width", text().width, {0.3, 3, 10}, fmt::format("width {:.1f}", text().width),
           "A factor on the characters' widths", workspace.look);
}

void GlyphCard::draw_editor(Workspace& workspace, char32_t character, Area area) {
    const Look& look = workspace.look;
    Document& document = workspace.editor.document;
    const Fonts& fonts = document.scene().fonts;
    const bool editable = !text().font.contents;
    const Generator generator = generator_of(*text_.algorithm);
    if (generator == Generator::stroke) {
        if (Strokes strokes = strokes_of(character, text(), fonts).strokes;
            edit_strokes(strokes, editable, area, look))
            document.edit().fonts.set_strokes(character, strokes);
    } else if (generator == Generator::bitmap) {
        if (DotMatrix dots = bitmap_of(character, text(), fonts)->dots;
            edit_bitmap(dots, editable, area, look))
            document.edit().fonts.set_bitmap(character, dots, bitmap_font_of(text()));
    } else {
        StarburstCode code = fonts.starburst(character);
        const std::string digits = starburst_digits(code, " ");
        draw_text(area.cut_bottom(look.px(22)).middle() - text_size(digits, look.small) / 2.0, digits,
                  look.small, look.palette.text);
        if (edit_starburst(code, area, look))
            document.edit().fonts.set_starburst(character, code);
    }
}

void GlyphCard::draw_stepper(const Look& look, Area area) {
    const Trace& trace = single_.trace();
    const std::size_t count = trace.size();
    std::size_t done = std::min(steps_.value_or(count), count);
    ImGui::SetCursorScreenPos(im(area.cut_top(look.bar_height()).corner + Vec2(0, look.px(6))));
    if (icon_button(Icon::back, "One step back", look, done > 0))
        steps_ = done - 1;
    ImGui::SameLine(0, look.px(4));
    if (icon_button(Icon::forward, "One step forward", look, count > 0 && steps_ != count))
        steps_ = steps_ ? done + 1 : 1;
    ImGui::SameLine(0, look.px(4));
    if (icon_button(Icon::stop, "Stop stepping, and show the whole character", look, steps_.has_value()))
        steps_.reset();
    ImGui::SameLine(0, look.px(4));
    ImGui::SetNextItemWidth(-1);
    if (auto place = static_cast<double>(done);
        slider("##step", place, {0, static_cast<double>(count)}, fmt::format("step {} of {}", done, count),
               "Drag to any step", look))
        steps_ = static_cast<std::size_t>(place);
    done = std::min(steps_.value_or(0), count);
    draw_wrapped(area.corner + Vec2(0, look.px(2)),
                 done > 0 ? trace.explain(done - 1, Show()).sentence : "Step forward to see how it is drawn.",
                 look.text, done > 0 ? look.palette.text : look.palette.faint, area.size.x);
}

} // namespace rasterscope
