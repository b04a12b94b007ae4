#include "ui/shell/file_picker.hpp"

#include "input/unicode.hpp"
#include "platform/host.hpp"
#include "ui/widgets/imgui_bridge.hpp"
#include "ui/widgets/text_fields.hpp"
#include "ui/widgets/widgets.hpp"

#include <cstdlib>
#include <utility>

namespace rasterscope {

namespace fs = std::filesystem;

FilePicker::FilePicker(Purpose purpose, const Path& suggestion, std::string extension, Names others)
    : purpose_(purpose), extension_(std::move(extension)), others_(std::move(others)),
      name_(suggestion.filename().string()) {
    std::error_code ignored;
    enter(fs::current_path(ignored) / suggestion.parent_path());
}

Names FilePicker::extensions() const {
    Names all = others_;
    all.insert(all.begin(), extension_);
    return all;
}

void FilePicker::refuse(std::string reason) {
    warning_ = std::move(reason);
    confirming_ = false;
    wants_focus_ = true;
}

void FilePicker::enter(const Path& folder) {
    folder_ = (folder / "").lexically_normal();
    entries_.clear();
    std::error_code failure;
    for (fs::directory_iterator entry(folder_, failure); !failure && entry != fs::directory_iterator();
         entry.increment(failure)) {
        std::error_code ignored;
        const std::string name = entry->path().filename().string();
        const bool is_file = !entry->is_directory(ignored);
        if (!name.starts_with('.') && (!is_file || extension_of(name) == extension_ ||
                                       std::count(others_.begin(), others_.end(), extension_of(name)) > 0))
            entries_.push_back({is_file, name});
    }
    std::sort(entries_.begin(), entries_.end());
    refuse(failure ? fmt::format("cannot list this folder: {}", failure.message()) : "");
}

void FilePicker::set_extension(std::string extension) {
    extension_ = std::move(extension);
    name_ = name_.empty() ? name_ : Path(name_).replace_extension(extension_).string();
    enter(folder_);
}

FilePicker::Outcome FilePicker::draw(const Look& look, const std::function<void(FilePicker&)>& draw_options) {
    const float width = dialog_width(520, look);
    bool accepted = !in_browser() && draw_entries(look);

    // A phone's keyboard would cover the rest.
    if (std::exchange(wants_focus_, false) && !look.is_touched)
        focus_next_field();
    ImGui::SetNextItemWidth(width);
    accepted = text_field("##name", name_,
                          ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll) ||
               accepted;
    tooltip(in_browser() ? "The name of the download" : "A name in this folder, or a whole path");
    if (draw_options)
        draw_options(*this);
    paragraph(abridged(warning_, 400), look.palette.error, width);

    accepted = accent_button(purpose_ == Purpose::open ? "Open"
                             : confirming_             ? "Replace"
                                                       : "Save",
                             "Enter", look) ||
               accepted;
    ImGui::SameLine();
    if (button("Cancel", "Esc"))
        return Outcome::cancelled;
    return accepted && accept() ? Outcome::chosen : Outcome::undecided;
}

bool FilePicker::draw_entries(const Look& look) {
    const float width = dialog_width(520, look);
    if (icon_button(Icon::up, "Go to the folder above", look, folder_.has_relative_path()))
        enter(folder_ / "..");
    ImGui::SameLine();
    label(shortened(folder_.string(), look.text, width - look.px(36)));
    std::optional<Entry> clicked;
    ImGui::BeginChild("entries", {width, std::min(look.px(280), ImGui::GetIO().DisplaySize.y / 2.5F)}, true);
    if (entries_.empty())
        label(others_.empty() ? fmt::format("No {} files here.", extension_) : "No such files here.",
              look.palette.faint);
    for (const Entry& entry : entries_) {
        const Vec2 corner = vec(ImGui::GetCursorScreenPos());
        ImGui::PushID(&entry);
        if (ImGui::Selectable("##entry", entry.name == name_,
                              ImGuiSelectableFlags_AllowDoubleClick | ImGuiSelectableFlags_DontClosePopups))
            clicked = entry;
        ImGui::PopID();
        draw_text(corner, entry.is_file ? entry.name : entry.name + '/',
                  entry.is_file ? look.text : look.bold, look.palette.text);
    }
    ImGui::EndChild();
    const bool twice = ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
    if (clicked && clicked->is_file && (!twice || clicked->name == name_)) {
        name_ = clicked->name;
        wants_focus_ = true;
        return twice;
    }
    // The second half of a double click on a folder would land in the folder's own list.
    if (clicked && !clicked->is_file && !twice)
        enter(folder_ / clicked->name);
    return false;
}

bool FilePicker::accept() {
    wants_focus_ = true;
    if (trimmed(name_).empty()) {
        refuse(in_browser() ? "Type a name." : "Type a name, or click a file.");
        return false;
    }
    if (in_browser()) {
        std::replace(name_.begin(), name_.end(), '/', '-');
        choice_ = Path(name_).has_extension() ? name_ : name_ + extension_;
        return true;
    }
    const char* home = std::getenv("HOME");
    Path path = name_.starts_with("~/") && home != nullptr ? Path(home) / name_.substr(2) : folder_ / name_;
    std::error_code ignored;
    if (fs::is_directory(path, ignored)) {
        name_.clear();
        enter(path);
        return false;
    }
    if (!path.has_extension() && (purpose_ == Purpose::save || !fs::exists(path, ignored)))
        path += extension_;
    const bool confirmed = confirming_ && path == choice_;
    choice_ = path;
    if (purpose_ == Purpose::open || confirmed || !fs::exists(path, ignored))
        return true;
    warning_ = fmt::format("{} exists. Replace it?", path.filename().string());
    confirming_ = true;
    return false;
}

} // namespace rasterscope
