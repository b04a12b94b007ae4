// The editor's commands that open, save and change between sheets.
#include "editor/editor.hpp"

#include "io/scene_file.hpp"
#include "io/scenes/links.hpp"
#include "platform/host.hpp"
#include "platform/storage.hpp"
#include "problem/framing.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

/// Past this many, the oldest sheets that hold no work are let go.
constexpr std::size_t most_sheets = 50;

Selection selection_for(std::size_t shape, Subject subject, const Scene& scene) {
    const bool clipping = uses_window(subject) && !scene.windows.empty();
    return {shape, clipping ? std::optional<std::size_t>(0) : std::nullopt,
            clipping ? Focus::window : Focus::shape, subject};
}

Sheet sheet_of(Scene scene) {
    Sheet sheet;
    sheet.selection = first_selection(scene);
    sheet.first_fonts = scene.fonts;
    sheet.first_depth = scene.frame.depth;
    sheet.document = Document(std::move(scene));
    return sheet;
}

} // namespace

Selection first_selection(const Scene& scene) {
    if (const auto& lesson = scene.lesson; lesson && lesson->shape) {
        Selection selection = selection_for(*lesson->shape, lesson->subject, scene);
        selection.rival = lesson->versus;
        selection.rivalled = lesson->shape;
        return selection;
    }
    for (std::size_t i = scene.shapes.size(); i-- > 0 && !scene.windows.empty();)
        if (scene.shapes[i].clipped && scene.shapes[i].as<Line>() != nullptr)
            return selection_for(i, Subject::clipping, scene);
    return scene.shapes.empty() ? Selection()
                                : selection_for(scene.shapes.size() - 1, Subject::drawing, scene);
}

Editor::Editor(Scene scene, Path file) {
    start(std::move(scene), std::move(file));
}

void Editor::show(Sheet sheet) {
    sheet.document.succeed(document.revision());
    ++scenes_started;
    sheet.id = sheet.id == 0 ? scenes_started : sheet.id;
    static_cast<Sheet&>(*this) = std::move(sheet);
    notice = {};
    notice_faults();
}

void Editor::notice_faults() {
    if (const std::vector<std::string> warnings = warnings_on(scene()); !warnings.empty())
        notice = {join(warnings, "; "), true};
    if (attempt([this] { check_links(scene()); }))
        attempt([this] { check_seeds(scene()); });
    else
        notice.text += in_browser() ? ". If you have the file, open it now"
                                    : ". If you have the file, drop it on the window";
}

void Editor::start(Scene scene, Path file) {
    earlier_.clear();
    later_.clear();
    show(sheet_of(std::move(scene)));
    path = std::move(file);
}

void Editor::start_empty() {
    start({.compare = scene().compare});
}

void Editor::open(const Path& file) {
    Opened opened = open_file(file);
    if (!opened.is_image) {
        start(std::move(opened.scene), file);
        comments = std::move(opened.comments);
        return;
    }
    // A picture brings no depths of its own, so those that were chosen stay.
    const Depth own = opened.scene.frame.depth;
    opened.scene.compare = scene().compare;
    opened.scene.frame.dither = scene().frame.dither;
    if (scene().frame.depth != first_depth)
        opened.scene.frame.depth = scene().frame.depth;
    // Its scene has no file yet, so that saving cannot replace the picture.
    start(std::move(opened.scene));
    first_depth = own;
    selection.deselect();
}

void Editor::set_aside() {
    commit();
    for (Sheet& sheet : std::exchange(later_, {}))
        if (sheet.holds_work())
            earlier_.push_back(std::move(sheet));
    // There is no going back to the empty scene that a program starts with.
    if (!scene().shapes.empty() || !path.empty() || document.can_undo() || holds_work())
        earlier_.push_back(std::move(static_cast<Sheet&>(*this)));
    const auto idle = std::find_if(earlier_.begin(), earlier_.end(),
                                   [](const Sheet& sheet) { return !sheet.holds_work(); });
    if (earlier_.size() > most_sheets && idle != earlier_.end())
        earlier_.erase(idle);
}

void Editor::try_sample(Scene scene) {
    const std::string unsaved = holds_work() ? name() : "";
    set_aside();
    show(sheet_of(std::move(scene)));
    is_sample = true;
    if (!unsaved.empty() && !notice.is_error)
        notice = {fmt::format("{} is set aside with its unsaved changes. Undo brings it back.", unsaved)};
}

void Editor::pose(Question question) {
    auto problem = std::make_shared<const Posed>(std::move(question));
    Scene shown = problem->staging().scene;
    shown.compare = scene().compare;
    try_sample(std::move(shown));
    posed = std::move(problem);
    close_view = close_view_of(posed->typed());
    selection = selection_for(scene().shapes.size() - 1, posed->staging().subject, scene());
    if (!posed->staging().frame_matters)
        wide_view = wide_view_of(scene());
}

void Editor::turn(std::deque<Sheet>& from, std::deque<Sheet>& to) {
    if (from.empty())
        return;
    commit();
    to.push_back(std::move(static_cast<Sheet&>(*this)));
    show(std::move(from.back()));
    from.pop_back();
}

std::vector<const Sheet*> Editor::unsaved_sheets() const {
    std::vector<const Sheet*> sheets{this};
    for (const std::deque<Sheet>* pile : {&earlier_, &later_})
        for (const Sheet& sheet : *pile)
            sheets.push_back(&sheet);
    std::erase_if(sheets, [](const Sheet* sheet) { return !sheet->holds_work(); });
    return sheets;
}

void Editor::turn_to(std::uint64_t sheet) {
    const auto holds = [sheet](const std::deque<Sheet>& pile) {
        return std::any_of(pile.begin(), pile.end(), [sheet](const Sheet& one) { return one.id == sheet; });
    };
    while (holds(earlier_))
        turn(earlier_, later_);
    while (holds(later_))
        turn(later_, earlier_);
}

bool Editor::supply(const std::vector<Path>& files) {
    Scene supplied = scene();
    if (!supply_files(supplied, files))
        return false;
    document.edit() = std::move(supplied);
    commit();
    notice = {"The scene now has the files that it lacked."};
    notice_faults();
    return true;
}

void Editor::save(const Path& file) {
    Scene saved = scene();
    rename_links(saved, file.parent_path());
    const std::string place = deliver_file(file, scene_text(saved, comments));

    document.mark_saved();
    path = file;
    is_sample = false;
    notice = {fmt::format("Saved {}{}", place,
                          comments.empty() ? ""
                                           : fmt::format(", with its {} at the top",
                                                         count_of(std::ssize(comments), "comment")))};
}

} // namespace rasterscope
