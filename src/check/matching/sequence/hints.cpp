#include "check/matching/sequence/hints.hpp"

#include <set>

namespace rasterscope {
namespace {

void find_name(const Ledger& ledger, Hints& hints) {
    const Claim& claim = ledger.answer.claims[hints.claim];
    const FactBook& book = ledger.book;
    hints.name = book.name_ending(claim.words);
    hints.insists = !hints.name.empty() && claim.is_named && !claim.is_supposed;
    // In "A = 2dy = 8", the student gives the letter a meaning.
    hints.insists = hints.insists &&
                    !(is_among(hints.name, "a|b|c") && claim.working.size() > 1 && claim.working[1].has("a"));
    // "x1 y1: 12 4"
    const bool is_one_of_two =
        claim.words.size() > 1 && claim.working.empty() && claim.words.back().starts_with('y') &&
        claim.words[claim.words.size() - 2].starts_with('x') && claim.values.size() == 1;
    if (is_one_of_two) {
        hints.name.clear();
        hints.insists = false;
        return;
    }
    // "Slope of the line = 2", "outcode of A".
    for (auto word = claim.words.rbegin(); word != claim.words.rend() && !word->empty() && hints.name.empty();
         ++word)
        if (word->size() > 2 && book.is_name(*word) && claim.is_named &&
            (claim.working.empty() || claim.working[0].is_name()))
            hints.name = *word;
    if (const std::uint32_t heading = ledger.heading_of[hints.claim];
        heading > 0 && !ledger.headings[heading - 1].empty()) {
        const std::vector<std::string>& words = ledger.headings[heading - 1];
        if (hints.name.empty() && !claim.is_named)
            hints.name = book.name_ending({&words.back(), 1});
        hints.words.insert(hints.words.begin(), words.begin(), words.end());
    }
    const Subscripted parts(hints.name.empty() && claim.is_named && !claim.words.empty() ? claim.words.back()
                                                                                         : hints.name);
    hints.stem = parts.stem;
    hints.index = parts.index;
}

} // namespace

std::vector<Hints> hints_of(const Ledger& ledger) {
    std::vector<Hints> all;
    std::map<std::string, std::uint32_t> threads;
    std::map<std::string, int> on_line;
    std::set<std::string> used;
    std::map<std::string, std::uint32_t> codes;
    std::optional<Spot> after_table;
    for (std::size_t i = 0; i < ledger.answer.claims.size(); ++i) {
        const Claim& claim = ledger.answer.claims[i];
        const bool is_operation =
            !claim.words.empty() && is_among(claim.words.back(), "and|or") && claim.is_named;
        const std::uint32_t codes_before = claim.is_code && (ledger.heading_of[i] == 0 || !ledger.is_open(i))
                                               ? codes[is_operation ? claim.words.back() : ""]++
                                               : 2;
        if (!ledger.is_open(i)) {
            after_table = ledger.matches[i] && ledger.matches[i]->shift == 0
                              ? std::optional(ledger.matches[i]->spot)
                              : after_table;
            continue;
        }
        Hints hints{.claim = i,
                    .words = claim.words,
                    .end =
                        codes_before < (is_operation ? 1U : 2U) ? std::optional(codes_before) : std::nullopt,
                    .after_table = std::exchange(after_table, std::nullopt)};
        find_name(ledger, hints);
        const Hints* before = !all.empty() && all.back().claim + 1 == i ? &all.back() : nullptr;
        hints.shares_line = !all.empty() && ledger.answer.claims[all.back().claim].line == claim.line;
        if (!hints.shares_line)
            on_line.clear();

        const Claim* previous = before != nullptr ? &ledger.answer.claims[before->claim] : nullptr;
        const bool is_alike = previous != nullptr && previous->values.size() == claim.values.size() &&
                              previous->is_code == claim.is_code;
        hints.is_tied = claim.is_code && !is_operation && hints.shares_line && previous != nullptr &&
                        previous->values.size() == 2 && claim.working.size() < 2 &&
                        (claim.working.empty() || claim.working[0].is_name());
        const bool is_lone = ledger.answer.lines[claim.line - 1].claim_count() == 1;
        // (2, 1) → (2, 2) → (3, 3)
        const Claim& next = ledger.answer.claims[std::min(i + 1, ledger.answer.claims.size() - 1)];
        const bool is_chain = is_alike && claim.link == Claim::Link::remark && claim.values.size() > 1 &&
                              (before->is_in_list || (&next != &claim && next.link == claim.link &&
                                                      next.values.size() == claim.values.size()));
        hints.is_in_list = is_alike && (claim.link == Claim::Link::list || is_chain) && !claim.is_code &&
                           (hints.shares_line ? previous->cell == claim.cell || ledger.heading_of[i] == 0
                                              : is_lone || before->is_in_list);
        if (hints.is_in_list || (is_alike && claim.link == Claim::Link::remark && claim.values.size() == 1)) {
            hints.name = before->name;
            hints.stem = before->stem;
            hints.insists = before->insists && !hints.is_in_list && ledger.solution.trace.draws &&
                            !previous->values[0].value.is_whole();
        }
        if (hints.is_in_list) {
            hints.thread = before->thread;
            hints.place_in_list = before->place_in_list + 1;
        } else {
            const std::string kind =
                fmt::format("{} {}", claim.is_code ? 0 : claim.values.size(),
                            claim.values.size() == 1 && !claim.is_code ? hints.stem : "");
            const std::string key =
                fmt::format("{} {} {}", kind,
                            (claim.values.size() == 1 && claim.link != Claim::Link::remark) ||
                                    ledger.answer.lines[claim.line - 1].claim_count() > 8
                                ? 0
                                : on_line[kind]++,
                            ledger.heading_of[i]);
            hints.thread = threads.try_emplace(key, static_cast<std::uint32_t>(threads.size())).first->second;
            hints.is_first_use = used.insert(kind + (claim.words.empty() ? "" : claim.words.back())).second;
        }
        hints.is_forced = claim.is_code || (hints.insists && claim.values.size() == 1);
        all.push_back(std::move(hints));
    }
    for (std::size_t i = all.size(); i-- > 0;)
        all[i].list_length =
            i + 1 < all.size() && all[i + 1].is_in_list ? all[i + 1].list_length : all[i].place_in_list;
    return all;
}

} // namespace rasterscope
