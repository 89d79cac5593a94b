#include "applets/sed/conditions.h"

#include "applets/sed/values.h"
#include "libbb/base/alloc.h"
#include "libbb/process/message.h"

struct condition {
	size_t piece;
	struct text name;
	const char *text; /* that the value is compared with */
	bool wants_equal, holds;
	const struct named_value *value;
	struct condition *next;
};

/* NAME is the same as NAME!= with no text. */
void add_condition(struct settings *settings, const struct script *script, const char *setting)
{
	struct condition *condition = xcalloc(1, sizeof(*condition));
	const char *equals = find_in(setting, '=');
	bool is_negated = equals && equals > setting && equals[-1] == '!';
	struct text name =
		equals ? (struct text){ setting, equals - setting - is_negated } : text_of(setting);

	if (!name.len)
		die_with_usage("--if needs NAME, NAME=TEXT or NAME!=TEXT");
	*condition = (struct condition){ script_piece_count(script), name, equals ? equals + 1 : "",
		                         equals && !is_negated, .next = settings->conditions };
	settings->conditions = condition;
}

static const struct named_value *value_for(struct settings *settings, struct text name)
{
	struct named_value *value = named_value(name);

	if (value) {
		value->is_implied = true;
		return value;
	}
	const char *text = variable_value(settings, name);

	value = add_named_value(name, text ? text : "");
	value->is_implied = value->is_private = true;
	value->is_unset = !text && !keeps_output(settings);
	return value;
}

void decide_conditions(struct settings *settings, const struct script *script)
{
	for (struct condition *condition = settings->conditions; condition; condition = condition->next) {
		if (condition->piece == script_piece_count(script))
			die_with_usage("--if needs an -e or -f after it");
		condition->value = value_for(settings, condition->name);
		condition->holds =
			same_string(condition->value->text, condition->text) == condition->wants_equal;
	}
}

bool is_piece_skipped(const struct settings *settings, size_t piece)
{
	for (const struct condition *condition = settings->conditions; condition;
	     condition = condition->next)
		if (condition->piece == piece && !condition->holds)
			return true;
	return false;
}

bool may_use_value(const struct settings *settings, size_t piece, const struct named_value *value)
{
	for (const struct condition *condition = settings->conditions; condition;
	     condition = condition->next)
		if (condition->piece == piece &&
		    (condition->value == value || condition->value->json_form == value))
			return true;
	return !value->is_unset;
}

/* The command reaches from its first piece to the one with the end of its text, or with its }. */
static void refuse_partial_guard(const struct program *program, const struct settings *settings,
                                 const struct command *command)
{
	const struct command *last = command->name == '{' ? &program->commands[command->target] : command;
	size_t first_piece = script_piece_of(program->script, command->start);
	size_t last_piece = script_piece_of(program->script, last->end - 1);

	for (const struct condition *condition = settings->conditions;
	     condition && first_piece != last_piece; condition = condition->next) {
		bool is_inside = condition->piece > first_piece && condition->piece < last_piece;

		if (condition->piece == first_piece || condition->piece == last_piece ||
		    (is_inside && last == command))
			script_die(program->script, command->start + 1,
			           "--if guards only a part of this command; put all of it in one -e");
	}
}

void apply_conditions(struct program *program, const struct settings *settings)
{
	size_t *new_index = xcalloc(program->count + 1, sizeof(*new_index));
	size_t count = 0;

	for (size_t i = 0; i < program->count; i++)
		refuse_partial_guard(program, settings, &program->commands[i]);
	for (size_t i = 0; i < program->count; i++) {
		new_index[i] = count;
		if (!is_skipped_at(settings, program->script, program->commands[i].start))
			program->commands[count++] = program->commands[i];
	}
	new_index[program->count] = count;
	program->count = count;
	/* A jump to a label that has gone leads to the command after it. */
	for (size_t i = 0; i < count; i++)
		if (is_one_of(program->commands[i].name, "{btT"))
			program->commands[i].target = new_index[program->commands[i].target];
	release(new_index);
}
