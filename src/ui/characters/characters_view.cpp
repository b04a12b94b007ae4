#include "ui/characters/characters_view.hpp"

#include "scene/shape_types.hpp"
#include "ui/widgets/text_fields.hpp"
#include "ui/widgets/widgets.hpp"

#include <utility>

namespace rasterscope {

void CharactersView::type(char32_t character) {
    if (character >= ' ')
        lettering_.character = character;
}

void CharactersView::follow(const Editor& editor) {
    const Shape* shape = editor.selected_shape();
    if (std::exchange(scenes_started_, editor.scenes_started) == editor.scenes_started || shape == nullptr ||
        shape->as<Text>() == nullptr)
        return;
    if (!shape->as<Text>()->text.empty())
        type(decode_utf8(shape->as<Text>()->text).front());
    show_font_of(*shape);
}

void CharactersView::show_font_of(const Shape& text) {
    for (std::size_t i = 0; i < cards_.size(); ++i)
        page_ = cards_[i].adopt(text) ? i : page_;
}

void CharactersView::use_font(const Editor& editor, const Shape& text) {
    follow(editor);
    show_font_of(text);
}

void CharactersView::draw(Workspace& workspace, Dialogs& dialogs, Area area) {
    follow(workspace.editor);
    if (workspace.look.is_compact) {
        choose_page(area, {"Strokes", "Starburst", "Bitmap", "Character"}, page_, workspace.look);
        if (page_ == cards_.size())
            return draw_picker(workspace, area);
        return cards_[page_].draw(workspace, dialogs, lettering_, area);
    }
    const double gap = workspace.look.px(4);
    if (!workspace.presenting)
        draw_picker(workspace, area.cut_left(workspace.look.px(226)));
    const double width = area.size.x / 3 - gap;
    for (GlyphCard& card : cards_) {
        area.cut_left(gap);
        card.draw(workspace, dialogs, lettering_, area.cut_left(width));
    }
}

void CharactersView::draw_picker(const Workspace& workspace, const Area& area) {
    const Look& look = workspace.look;
    const Panel panel("picker", area, look);
    ImGui::AlignTextToFramePadding();
    heading(fmt::format("{}  code {}", in_quotes(encode_utf8(lettering_.character)),
                        static_cast<unsigned>(lettering_.character)),
            look);
    align_right(look.px(84));
    if (toggle("Whole font", lettering_.sheet, "Show a sheet of every character", look, {look.px(84), 0}))
        lettering_.sheet = !lettering_.sheet;
    draw_keys(workspace);

    ImGui::Dummy({0, look.px(2)});
    if (toggle("Own size", lettering_.own_sizes, "Each font at the size that needs no scaling", look))
        lettering_.own_sizes = !lettering_.own_sizes;
    ImGui::SameLine();
    ImGui::SetNextItemWidth(-1);
    if (double size = lettering_.size;
        slider("##size", size, {4, 256, 1, true},
               lettering_.own_sizes ? "or one size" : fmt::format("size {}", size),
               "One height for all three, in pixels", look)) {
        lettering_.size = static_cast<int>(size);
        lettering_.own_sizes = false;
    }
    ImGui::SetNextItemWidth(-1);
    text_field("##sample", lettering_.sample);
    tooltip("A sample, shown under each method");
    paragraph("Click a character, or just type it. Drag a point; click a segment, a bit or a dot to flip it.",
              look.palette.faint);
}

void CharactersView::draw_keys(const Workspace& workspace) {
    const Look& look = workspace.look;
    const unsigned columns = !look.is_compact ? 8 : ImGui::GetContentRegionAvail().x < look.px(560) ? 10 : 19;
    const double side =
        std::floor((ImGui::GetContentRegionAvail().x + look.px(2)) / static_cast<double>(columns)) -
        look.px(2);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {look.px(2), look.px(2)});
    for (char32_t character = ' '; character <= '~'; ++character) {
        if ((character - ' ') % columns != 0)
            ImGui::SameLine();
        const Area key{vec(ImGui::GetCursorScreenPos()), Vec2(side)};
        const bool edited = workspace.editor.scene().fonts.is_edited(character);
        const bool current = character == lettering_.character;
        const auto code = static_cast<unsigned>(character);
        if (toggle(fmt::format("##{}", code), current,
                   fmt::format("Code {}{}", code, edited ? ", edited" : ""), look, key.size)) {
            lettering_.character = character;
            lettering_.sheet = false;
        }
        const std::string text = encode_utf8(character);
        draw_text(key.middle() - text_size(text, look.mono) / 2.0, text, look.mono,
                  current ? white : look.palette.text);
        if (edited)
            ImGui::GetWindowDrawList()->AddCircleFilled(im(key.corner + Vec2(side - look.px(4), look.px(4))),
                                                        2.5F * look.scale, ink(window_color));
    }
    ImGui::PopStyleVar();
}

} // namespace rasterscope
