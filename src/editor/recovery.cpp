#include "editor/recovery.hpp"

#include "io/scene_file.hpp"
#include "io/scenes/links.hpp"

#include <random>

namespace rasterscope {
namespace {

Path beside(Path copy, std::string_view extension) {
    return copy.replace_extension(extension);
}

void write_copy(const Path& copy, Scene scene, const std::vector<std::string>& comments,
                const Path& original) {
    rename_links(scene, copy.parent_path());
    keep_file(beside(copy, ".origin"), original.string());
    keep_file(copy, scene_text(scene, comments));
}

} // namespace

Recovery::Copy::Copy(Path where) : path(std::move(where)), lock(path) {}

Recovery::Recovery() : folder_(state_folder().empty() ? Path() : state_folder() / "unsaved") {}

bool Recovery::follow(const Editor& editor) {
    const std::vector<const Sheet*> unsaved = editor.unsaved_sheets();
    std::erase_if(copies_, [&](const auto& entry) {
        if (std::any_of(unsaved.begin(), unsaved.end(),
                        [&](const Sheet* sheet) { return sheet->id == entry.first; }))
            return false;
        entry.second->writing.reset();
        remove(entry.second->path);
        return true;
    });
    bool is_writing = false;
    for (const Sheet* sheet : unsaved)
        is_writing = (!folder_.empty() && keep(*sheet)) || is_writing;
    return is_writing;
}

bool Recovery::keep(const Sheet& sheet) {
    std::unique_ptr<Copy>& copy = copies_[sheet.id];
    if (!copy)
        copy = std::make_unique<Copy>(folder_ / fmt::format("{:08x}.json", std::random_device()()));
    if (!has_written(*copy, 0))
        return true;
    const Document& document = sheet.document;
    if (document.is_editing() || std::exchange(copy->revision, document.revision()) == document.revision())
        return false;
    std::error_code ignored;
    copy->writing.emplace(
        [path = copy->path, scene = document.snapshot(), comments = sheet.comments,
         original = sheet.path.empty() ? Path() : std::filesystem::absolute(sheet.path, ignored)] {
            write_copy(path, *scene, comments, original);
            return false;
        });
    return true;
}

bool Recovery::has_written(Copy& copy, double patience) {
    try {
        return !copy.writing || copy.writing->wait(patience);
    } catch (const std::exception& error) {
        if (!std::exchange(has_failed_, true))
            fail("unsaved work would not outlive a crash: {}", error.what());
        return true;
    }
}

void Recovery::finish(const Editor& editor) {
    while (follow(editor))
        for (const auto& [sheet, copy] : copies_)
            has_written(*copy, Background::long_enough);
}

void Recovery::discard() {
    follow(Editor());
}

std::vector<Recovery::Orphan> Recovery::orphans() const {
    std::error_code ignored;
    std::multimap<std::filesystem::file_time_type, Path, std::greater<>> by_age;
    for (const auto& entry : std::filesystem::directory_iterator(folder_, ignored))
        if (entry.path().extension() == ".json" && FileLock(entry.path()).is_held())
            by_age.emplace(entry.last_write_time(ignored), entry.path());
    std::vector<Orphan> found;
    for (const auto& [time, copy] : by_age)
        found.push_back({copy, std::filesystem::exists(beside(copy, ".origin"), ignored)
                                   ? read_file(beside(copy, ".origin"))
                                   : ""});
    return found;
}

std::optional<Recovery::Orphan> Recovery::orphan_of(Scene scene) const {
    // It is compared as it would be written, below any comments.
    rename_links(scene, folder_);
    const std::string text = scene_text(scene);
    for (const Orphan& orphan : orphans())
        if (read_file(orphan.copy).ends_with(text))
            return orphan;
    return std::nullopt;
}

void Recovery::adopt(const Orphan& orphan, Editor& editor) {
    if (!FileLock(orphan.copy).is_held() || !std::filesystem::exists(orphan.copy))
        fail("another window has recovered that scene");
    Opened opened = open_file(orphan.copy);
    rename_links(opened.scene, orphan.original.parent_path());
    // Work that is open already is set aside, and not closed.
    if (editor.unsaved_sheets().empty())
        editor.start(std::move(opened.scene));
    else
        editor.try_sample(std::move(opened.scene));
    claim(orphan, std::move(opened.comments), editor);
}

void Recovery::take_over(const Orphan& orphan, Editor& editor) {
    claim(orphan, open_file(orphan.copy).comments, editor);
}

void Recovery::claim(const Orphan& orphan, std::vector<std::string> comments, Editor& editor) {
    copies_[editor.id] = std::make_unique<Copy>(orphan.copy);
    editor.comments = std::move(comments);
    editor.path = orphan.original;
    editor.is_sample = false;
    editor.document.mark_unsaved();
}

void Recovery::remove(const Path& copy) {
    forget_file(copy);
    forget_file(beside(copy, ".origin"));
}

} // namespace rasterscope
