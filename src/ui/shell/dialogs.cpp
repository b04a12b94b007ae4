#include "ui/shell/dialogs.hpp"

#include "input/unicode.hpp"
#include "platform/host.hpp"
#include "ui/shell/address.hpp"
#include "ui/widgets/imgui_bridge.hpp"
#include "ui/widgets/text_fields.hpp"
#include "ui/widgets/widgets.hpp"

#include <memory>

namespace rasterscope {
namespace {

/// Of the first picture or font that the scene takes from a file. Empty if there is none.
std::string linked_file_name(const Scene& scene) {
    for (const Shape& shape : scene.shapes) {
        const Path file = shape.as<Image>() != nullptr  ? shape.as<Image>()->file.found
                          : shape.as<Text>() != nullptr ? shape.as<Text>()->font.found
                                                        : Path();
        if (!file.empty())
            return file.filename().string();
    }
    return "";
}

} // namespace

void Dialogs::ask(std::string title, const std::string& question, std::array<Reply, 3> replies) {
    start(std::move(title), [this, all = std::move(replies)] {
        paragraph(question_, workspace_.look.palette.text, dialog_width(620, workspace_.look));
        ImGui::Dummy({0, workspace_.look.px(4)});
        const Reply* given = enter_pressed_ ? all.data() : nullptr;
        for (const Reply& reply : all) {
            if (&reply != all.data())
                ImGui::SameLine();
            if (toggle(reply.title, &reply == all.data(), reply.help, workspace_.look))
                given = &reply;
        }
        if (given != nullptr)
            close();
        if (given != nullptr && given->action)
            given->action();
    });
    question_ = abridged(question, 600);
}

void Dialogs::ask_about_unsaved(Action action, std::vector<std::uint64_t> settled) {
    Editor& editor = workspace_.editor;
    workspace_.gestures.cancel();
    editor.commit();
    std::vector<const Sheet*> unsaved = editor.unsaved_sheets();
    std::erase_if(unsaved, [&](const Sheet* sheet) {
        return std::count(settled.begin(), settled.end(), sheet->id) > 0;
    });
    if (unsaved.empty())
        return action();
    editor.turn_to(unsaved.front()->id);
    settled.push_back(editor.id);
    const Action go_on = [this, then = std::move(action), done = std::move(settled)] {
        ask_about_unsaved(then, done);
    };
    ask("Unsaved changes", fmt::format("{} has changes that are not saved.", editor.name()),
        {{{"Save", "Save the scene first (Enter)", [this, go_on] { save(go_on); }},
          {"Discard", "Go on, and lose the changes", go_on},
          {"Cancel", "Go back to the scene (Esc)"}}});
}

void Dialogs::offer_recovery(Recovery& recovery) {
    Editor& editor = workspace_.editor;
    if (const auto shown = in_browser() ? recovery.orphan_of(editor.scene()) : std::nullopt)
        recovery.take_over(*shown, editor);
    const std::vector<Recovery::Orphan> orphans = recovery.orphans();
    if (orphans.empty())
        return;
    const Recovery::Orphan& orphan = orphans.front();
    workspace_.bar_wants_keys = false;
    ask("Unsaved work",
        fmt::format("{} before {} was saved.",
                    in_browser() ? "An earlier page was closed" : "rasterscope ended",
                    orphan.original.empty() ? "a scene" : orphan.original.filename().string()),
        {{{"Recover", "Open it as it was (Enter)",
           [&editor, &recovery, orphan] { editor.attempt([&] { recovery.adopt(orphan, editor); }); }},
          {"Discard", "Delete the unsaved changes", [orphan] { Recovery::remove(orphan.copy); }},
          {"Later", "Ask again at the next start (Esc)"}}});
}

void Dialogs::open_lesson(const Scene& scene) {
    workspace_.gestures.cancel();
    workspace_.editor.try_sample(scene);
    workspace_.view = scene.lesson->view;
}

void Dialogs::copy_link() {
    const std::string fragment = fragment_of(link_for(workspace_));
    const std::string site = site_address().empty() ? workspace_.settings.site : site_address();
    if (site.empty())
        return ask_for_site();
    window_.set_clipboard(fmt::format("{}#{}", split_at(site, '#').front(), fragment).c_str());
    const std::string file = linked_file_name(workspace_.editor.scene());
    workspace_.editor.notice = {
        file.empty() ? "Copied a link to this view and step."
                     : fmt::format("Copied a link, which does not carry files. Send {} with it.", file)};
}

void Dialogs::ask_for_site() {
    start("Copy link", [this, site = std::make_shared<std::string>(workspace_.settings.site)] {
        const Look& look = workspace_.look;
        ImGui::PushTextWrapPos(dialog_width(440, look));
        label("A link opens rasterscope in a browser. At what address has your course put the site? It is "
              "kept in your settings.");
        ImGui::PopTextWrapPos();
        if (!ImGui::IsAnyItemActive() && site->empty())
            focus_next_field();
        ImGui::SetNextItemWidth(dialog_width(440, look));
        text_field("##site", *site);
        const std::string address(trimmed(*site));
        const bool is_address = (address.starts_with("https://") || address.starts_with("http://")) &&
                                address.find(' ') == std::string::npos;
        label(is_address ? "" : "It starts with https:// or http://", look.palette.faint);
        if ((button("Copy", "Enter", is_address) || enter_pressed_) && is_address) {
            close();
            workspace_.settings.site = address;
            workspace_.editor.attempt([this] {
                copy_link();
                save_settings(workspace_.settings);
            });
        }
        ImGui::SameLine();
        if (button("Cancel", "Esc"))
            close();
    });
}

void Dialogs::show(std::string title, Action contents) {
    start(std::move(title), [this, body = std::move(contents)] {
        body();
        ImGui::Dummy({0, workspace_.look.px(4)});
        if (accent_button("Close", "Esc", workspace_.look) || enter_pressed_)
            close();
    });
}

void Dialogs::start(std::string title, Action contents) {
    title_ = std::move(title);
    question_.clear();
    contents_ = std::move(contents);
}

void Dialogs::draw(bool enter_pressed, bool escape_pressed) {
    enter_pressed_ = enter_pressed;
    if (escape_pressed)
        close();
    if (is_open() && !ImGui::IsPopupOpen("dialog"))
        ImGui::OpenPopup("dialog");
    ImGui::SetNextWindowPos(im(glm::floor(vec(ImGui::GetIO().DisplaySize) / 2.0)), ImGuiCond_Always,
                            {0.5, 0.5});
    ImGui::SetNextWindowSizeConstraints({}, ImGui::GetIO().DisplaySize);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {workspace_.look.px(18), workspace_.look.px(16)});
    const bool shown = ImGui::BeginPopupModal("dialog", nullptr,
                                              ImGuiWindowFlags_AlwaysAutoResize |
                                                  ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove);
    ImGui::PopStyleVar();
    if (!shown)
        return;
    if (is_open()) {
        heading(title_, workspace_.look);
        const Action contents = contents_; // It may close the dialog, or start another.
        contents();
    }
    if (!is_open())
        ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

} // namespace rasterscope
