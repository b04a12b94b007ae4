#include "ui/hardware/lookup_panel.hpp"

#include "ui/hardware/signal_path.hpp"
#include "ui/widgets/field_row.hpp"
#include "ui/widgets/swipes.hpp"

namespace rasterscope {
namespace {

constexpr double room_for_numbers = 92;

/// Sets the entries along a stroke, whose ends are fractions of the table's length and of its full scale.
void paint_entries(std::optional<Lookup>& lookup, const Depth& depth, Vec2 from, Vec2 to,
                   std::size_t only_gun) {
    Lookup custom = lookup.value_or(Lookup());
    const LookupTable table(depth, custom);
    custom = {.curve = Lookup::Curve::custom, .width = table.width, .entries = table.entries};
    const auto address = [&](Vec2 at) {
        return std::min<Coord>(static_cast<Coord>(at.x * static_cast<double>(table.entries.size())),
                               std::ssize(table.entries) - 1);
    };
    const Coord steps = std::abs(address(to) - address(from));
    for (Coord i = 0; i <= steps; ++i) {
        const double level =
            steps == 0 ? to.y : glm::mix(from.y, to.y, static_cast<double>(i) / static_cast<double>(steps));
        for (std::size_t gun = 0; gun < 3; ++gun)
            if (only_gun == 0 || only_gun == gun + 1)
                custom.entries[address(from) + i * sign(address(to) - address(from))][gun] =
                    static_cast<Stored>(round_half_up(level * table.top()));
    }
    lookup = std::move(custom);
}

void set_table_entry(const Document::Settings& scene, const Depth& depth, Stored index, Color color) {
    LookupTable table(depth, scene.lookup);
    const auto level = [&](Coord channel) {
        return static_cast<Stored>(round_half_up(channel * table.top(), 255));
    };
    table.entries[index] = {level(color.red), level(color.green), level(color.blue)};
    scene.lookup = {.curve = Lookup::Curve::custom, .width = table.width, .entries = table.entries};
}

void set_palette_entry(const Document::Settings& scene, const Depth& depth, Stored index, Color color) {
    std::vector<Color>& palette = scene.frame.palette;
    if (palette.empty())
        palette = depth.palette->colors();
    palette.resize(std::max<std::size_t>(palette.size(), index + 1));
    palette[index] = color;
}

} // namespace

void LookupPanel::draw(Workspace& workspace, const Depth& depth, Stored value, const Area& area) {
    const Look& look = workspace.look;
    const Panel panel("lookup", area, look);
    ImGui::AlignTextToFramePadding();
    heading("Look-up table", look);
    align_right(look.px(56));
    if (toggle("Cycle", cycling, "Keep rotating the entries. The picture moves, and no stored bit does.",
               look, {look.px(56), 0})) {
        cycling = !cycling;
        cycled_ = 0;
    }
    draw_recipe(workspace, depth);
    if (depth.kind == Depth::Kind::indexed)
        draw_palette(workspace, depth, value);
    else
        draw_curve(workspace, depth, value);
    // These rows come and go with the curve, so they stand last, where that moves nothing.
    draw_numbers(workspace);
}

std::optional<Lookup> LookupPanel::in_use(const Scene& scene) const {
    if (!cycling)
        return scene.lookup;
    Lookup lookup = scene.lookup.value_or(Lookup());
    lookup.cycle += static_cast<Coord>(cycled_);
    return lookup;
}

void LookupPanel::advance(double seconds, const Depth& depth) {
    // About a turn in four seconds, and never slower than two places a second.
    cycled_ += cycling ? seconds * std::max(2.0, depth.top_level() / 4.0) : 0;
}

void LookupPanel::draw_recipe(Workspace& workspace, const Depth& depth) {
    const Look& look = workspace.look;
    Document& document = workspace.editor.document;
    const bool is_indexed = depth.kind == Depth::Kind::indexed;
    Names curves = curve_names();
    curves.insert(curves.begin(), is_indexed ? "just the palette" : "no table");
    const std::size_t current =
        document.scene().lookup ? static_cast<std::size_t>(document.scene().lookup->curve) + 1 : 0;
    ImGui::AlignTextToFramePadding();
    label("Curve", look.palette.faint);
    ImGui::SameLine(look.px(96));
    ImGui::SetNextItemWidth(-1);
    if (const auto picked =
            choose("##curve", curves[current], {curves.begin(), curves.end() - (is_indexed ? 1 : 0)},
                   "What fills the table")) {
        const Lookup before = document.scene().lookup.value_or(Lookup());
        Lookup after{.curve = static_cast<Lookup::Curve>(*picked - 1), .width = before.width};
        if (after.curve == Lookup::Curve::custom)
            after.entries = LookupTable(depth, before).entries;
        document.edit().lookup = *picked == 0 ? std::nullopt : std::optional(after);
    }
}

void LookupPanel::draw_numbers(Workspace& workspace) {
    const Look& look = workspace.look;
    Document& document = workspace.editor.document;
    if (!document.scene().lookup)
        return;
    Lookup lookup = *document.scene().lookup;
    for (const Field<Lookup>& field : fields_of(lookup))
        if (field.key != "curve" && field.key != "entries" && field.applies(lookup) &&
            field_row(field, lookup, look, 96))
            document.edit().lookup = lookup;
}

void LookupPanel::draw_curve(Workspace& workspace, const Depth& depth, Stored value) {
    const Look& look = workspace.look;
    ImGui::AlignTextToFramePadding();
    label("Drag sets", look.palette.faint);
    ImGui::SameLine(look.px(96));
    ImGui::SetNextItemWidth(-1);
    const Names guns{"every gun", "red", "green", "blue"};
    gun_ =
        choose("##gun", guns[gun_], guns, "Which gun's entries a drag on the curve changes").value_or(gun_);

    Area plot = remaining_area();
    plot.size.y = std::clamp<double>(plot.size.y - look.px(42 + room_for_numbers), look.px(60), plot.size.x);
    drag_area("curve", plot.size);
    tooltip("Each address, and the entry that it holds. Drag to set your own.");
    const Vec2 mouse = glm::clamp((vec(ImGui::GetMousePos()) - plot.corner) / plot.size, 0.0, 1.0);
    const std::optional<Vec2> pointer =
        ImGui::IsItemActive() ? std::optional(Vec2(mouse.x, 1 - mouse.y)) : std::nullopt;
    if (pointer && pointer != dragged_to_)
        paint_entries(workspace.editor.document.edit().lookup, depth, dragged_to_.value_or(*pointer),
                      *pointer, gun_);
    dragged_to_ = pointer;

    const LookupTable table(depth, in_use(workspace.editor.scene()));
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(im(plot.corner), im(plot.end()), ink({0x0c, 0x0d, 0x10}), look.px(4));
    const double pitch = plot.size.x / static_cast<double>(table.entries.size());
    const auto place = [&](double address, Stored entry) {
        return im({plot.corner.x + address * pitch,
                   plot.end().y - look.px(3) - (plot.size.y - look.px(6)) * entry / table.top()});
    };
    const bool alike = std::all_of(table.entries.begin(), table.entries.end(),
                                   [](const Entry& e) { return e[0] == e[1] && e[1] == e[2]; });
    for (std::size_t gun = 0; gun < 3; ++gun) {
        for (Stored address = 0; address < table.entries.size(); ++address) {
            const Stored entry = table.entries[address][gun];
            list.AddLine(place(address, pitch < 3 && address > 0 ? table.entries[address - 1][gun] : entry),
                         place(address + 1, entry), ink(alike ? white : gun_color(gun)), 2 * look.scale);
        }
        const Stored address = table.address(value, gun);
        list.AddCircleFilled(place(address + 0.5, table.entries[address][gun]), look.px(4),
                             ink(depth.guns() == 1 ? color_of(Role::current) : gun_color(gun)));
    }

    // Under the curve, what each address looks like.
    for (Stored address = 0; address < table.entries.size(); ++address)
        list.AddRectFilled(
            im({std::floor(plot.corner.x + address * pitch), plot.end().y + look.px(4)}),
            im({std::ceil(plot.corner.x + (address + 1) * pitch), plot.end().y + look.px(18)}),
            ink(table.shown(address * static_cast<Stored>((depth.value_count() - 1) / depth.top_level()))));
    ImGui::Dummy({0, look.px(12)});
    label(fmt::format("{}{} addresses, {}", depth.guns() == 1 ? "" : "3 × ", table.entries.size(),
                      count_of(table.width, "bit")),
          look.palette.faint);
}

void LookupPanel::draw_palette(Workspace& workspace, const Depth& depth, Stored value) {
    const Look& look = workspace.look;
    Document& document = workspace.editor.document;
    const bool fitted = document.scene().frame.palette.empty();
    ImGui::AlignTextToFramePadding();
    label(fitted ? "Fitted to the scene" : "Your own palette", look.palette.faint);
    align_right(text_size("Fit again", look.text).x + look.px(16));
    if (button("Fit again", "Drop the edits, and let median cut choose the colours", !fitted))
        document.edit().frame.palette.clear();

    const auto count = static_cast<Stored>(depth.value_count());
    const Stored columns = count <= 16 ? 4 : count <= 64 ? 8 : 16;
    ImGui::Checkbox("An edit keeps the bits", &keeps_bits_);
    tooltip("Ticked, an edit changes only the table, and recolours the entry's pixels. Unticked, it changes "
            "the palette, and the scene is drawn again in the nearest colours.");
    Area room = remaining_area();
    room.size.y = std::max<double>(room.size.y - look.px(room_for_numbers), look.px(64));
    const Vec2 cell = glm::floor(Vec2(
        room.size.x / columns, std::min(room.size.x / columns, room.size.y / ceil_div<int>(count, columns))));
    const LookupTable table(depth, in_use(document.scene()));
    for (Stored index = 0; index < count; ++index) {
        const Stored row = index / columns;
        const Area swatch{room.corner + Vec2(index % columns, row) * cell, glm::max(cell - 2.0, 2.0)};
        ImGui::SetCursorScreenPos(im(swatch.corner));
        ImGui::PushID(static_cast<int>(index));
        if (ImGui::InvisibleButton("entry", im(swatch.size)))
            ImGui::OpenPopup("picker");
        tooltip(fmt::format("Entry {} is {}. Click to change it.", index, to_hex(table.shown(index))));
        ImGui::GetWindowDrawList()->AddRectFilled(im(swatch.corner), im(swatch.end()),
                                                  ink(table.shown(index)), look.px(2));
        ImGui::GetWindowDrawList()->AddRect(im(swatch.corner), im(swatch.end()),
                                            index == value ? ink(color_of(Role::current))
                                                           : ink(look.palette.faint, 0.4),
                                            look.px(2), 0, index == value ? 2 * look.scale : 1);
        if (ImGui::BeginPopup("picker")) {
            const Color color =
                keeps_bits_ ? LookupTable(depth, document.scene().lookup).shown(index) : depth.decode(index);
            glm::vec3 channels = glm::vec3(color.red, color.green, color.blue) / 255.0F;
            if (ImGui::ColorPicker3("##color", &channels.r,
                                    ImGuiColorEditFlags_NoSidePreview | ImGuiColorEditFlags_DisplayHex |
                                        ImGuiColorEditFlags_NoOptions)) {
                const glm::u8vec3 bytes = glm::round(255.0F * glm::clamp(channels, 0.0F, 1.0F));
                (keeps_bits_ ? set_table_entry : set_palette_entry)(document.edit(), depth, index,
                                                                    {bytes.r, bytes.g, bytes.b});
            }
            ImGui::EndPopup();
        }
        ImGui::PopID();
    }
}

} // namespace rasterscope
