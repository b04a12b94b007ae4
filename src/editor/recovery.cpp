#include "editor/recovery.hpp"

#include "io/scene_file.hpp"
#include "io/scenes/links.hpp"

#include <random>

namespace rasterscope {
namespace {

Path beside(Path copy, std::string_view extension) {
    return copy.replace_extension(extension);
}

std::function<void()> writing_of(const Sheet& sheet, const Path& copy) {
    std::error_code ignored;
    return [copy, then = sheet.document.snapshot(), comments = sheet.comments,
            original = sheet.path.empty() ? Path() : std::filesystem::absolute(sheet.path, ignored)] {
        Scene scene = then->copy();
        rename_links(scene, copy.parent_path());
        const std::string text = scene_text(scene, comments);
        keep_file(beside(copy, ".origin"), original.string());
        keep_file(copy, text);
    };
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

Recovery::Copy& Recovery::copy_of(const Sheet& sheet) {
    std::unique_ptr<Copy>& copy = copies_[sheet.id];
    if (!copy)
        copy = std::make_unique<Copy>(folder_ / fmt::format("{:08x}.json", std::random_device()()));
    return *copy;
}

bool Recovery::keep(const Sheet& sheet) {
    Copy& copy = copy_of(sheet);
    if (!has_written(copy))
        return true;
    const Document& document = sheet.document;
    if (document.is_editing() || std::exchange(copy.revision, document.revision()) == document.revision())
        return false;
    copy.writing.emplace(writing_of(sheet, copy.path));
    return true;
}

bool Recovery::has_written(Copy& copy) {
    try {
        return !copy.writing || copy.writing->wait(0);
    } catch (const std::exception& error) {
        if (!std::exchange(has_failed_, true))
            fail("unsaved work would not outlive a crash: {}", error.what());
        return true;
    }
}

void Recovery::finish(const Editor& editor) {
    for (const Sheet* sheet : folder_.empty() ? std::vector<const Sheet*>() : editor.unsaved_sheets()) {
        Copy& copy = copy_of(*sheet);
        copy.writing.reset();
        writing_of(*sheet, copy.path)();
    }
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

std::optional<Recovery::Orphan> Recovery::orphan_of(const Scene& shown) const {
    if (orphans().empty())
        return std::nullopt;
    // It is compared as it would be written, below any comments.
    Scene scene = shown;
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
    editor.start_errand("Recovering", [this, orphan] {
        Opened opened = open_file(orphan.copy);
        rename_links(opened.scene, orphan.original.parent_path());
        return [this, orphan, comments = opened.comments,
                sheet = std::make_shared<Sheet>(sheet_of(std::move(opened.scene)))](Editor& now) {
            // Work that is open already is set aside, and not closed.
            if (now.unsaved_sheets().empty())
                now.start(std::move(*sheet));
            else
                now.try_sample(std::move(*sheet));
            claim(orphan, comments, now);
        };
    });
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
