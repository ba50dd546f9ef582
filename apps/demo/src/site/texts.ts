// The demo's own words, in English, German and French. The translations are model-written.

export const LANGUAGES = { en: 'English', de: 'Deutsch', fr: 'Français' };
export type Language = keyof typeof LANGUAGES;
export type Translations = Record<string, readonly [en: string, de: string, fr: string]>;

/** By error code. */
export const messages = {
  choosePassword: ['Choose a password', 'Wählen Sie ein Passwort', 'Choisissez un mot de passe'],
  lowerCase: [
    '{label} needs a lower-case letter',
    '{label} braucht einen Kleinbuchstaben',
    '{label} : il manque une minuscule',
  ],
  upperCase: [
    '{label} needs an upper-case letter',
    '{label} braucht einen Großbuchstaben',
    '{label} : il manque une majuscule',
  ],
  digit: ['{label} needs a digit', '{label} braucht eine Ziffer', '{label} : il manque un chiffre'],
  username: [
    '{label} may hold only a to z, digits and _',
    '{label} darf nur a bis z, Ziffern und _ enthalten',
    '{label} : seuls a à z, les chiffres et _ sont permis',
  ],
  taken: ['{label} is already taken', '{label} ist schon vergeben', '{label} : déjà pris'],
  registered: ['{label} is already registered', '{label} ist schon registriert', '{label} : déjà inscrit'],
  requiredEmail: [
    '{label} needs an address with an @',
    '{label} braucht eine Adresse mit @',
    '{label} : il faut une adresse avec @',
  ],
  unanswered: ['Please answer: {label}', 'Bitte beantworten: {label}', 'Merci de répondre : {label}'],
  storable: [
    '{label} has a character that cannot be saved',
    '{label} enthält ein Zeichen, das nicht gespeichert werden kann',
    '{label} : un caractère ne peut pas être enregistré',
  ],
  sku: ['{label} must look like BOX-1234', '{label} muss wie BOX-1234 aussehen', '{label} : le format est BOX-1234'],
  largeOrder: ['That is a large order', 'Das ist eine große Bestellung', 'C’est une grosse commande'],
} satisfies Translations;

/** By path. */
export const labels = {
  username: ['Username', 'Benutzername', 'Nom d’utilisateur'],
  email: ['Email', 'E-Mail', 'E-mail'],
  password: ['Password', 'Passwort', 'Mot de passe'],
  confirmPassword: ['Confirm password', 'Passwort wiederholen', 'Confirmation du mot de passe'],
  time: ['Time', 'Uhrzeit', 'Heure'],
  description: ['Description', 'Beschreibung', 'Description'],
  duration: ['Duration', 'Dauer', 'Durée'],
  q1: [
    'Have you ever been refused a visa?',
    'Wurde Ihnen je ein Visum verweigert?',
    'Un visa vous a-t-il déjà été refusé ?',
  ],
  q2: [
    'Do you need help at the airport?',
    'Brauchen Sie Hilfe am Flughafen?',
    'Avez-vous besoin d’aide à l’aéroport ?',
  ],
  q3: ['Do you have a food allergy?', 'Haben Sie eine Lebensmittelallergie?', 'Avez-vous une allergie alimentaire ?'],
  q4: ['Are you bringing an animal?', 'Bringen Sie ein Tier mit?', 'Voyagez-vous avec un animal ?'],
  explanation: ['Explanation', 'Erläuterung', 'Explication'],
  byEmail: ['By email', 'Per E-Mail', 'Par e-mail'],
  byPhone: ['By phone', 'Per Telefon', 'Par téléphone'],
  byText: ['By text message', 'Per SMS', 'Par SMS'],
  byPost: ['By post', 'Per Post', 'Par courrier'],
  name: ['Name', 'Name', 'Nom'],
  birthDate: ['Date of birth', 'Geburtsdatum', 'Date de naissance'],
  'birthDate#nullText': ['Not entered', 'Nicht angegeben', 'Non renseignée'],
  address: ['Address', 'Anschrift', 'Adresse'],
  'address#placeholder': ['Street and town', 'Straße und Ort', 'Rue et ville'],
  'address#nullText': ['Not entered', 'Nicht angegeben', 'Non renseignée'],
  orders: ['Orders', 'Bestellungen', 'Commandes'],
  'orders#nullText': ['None', 'Keine', 'Aucune'],
  'orders[]': ['Order', 'Bestellung', 'Commande'],
  'orders[].sku': ['Article', 'Artikel', 'Article'],
  'orders[].quantity': ['Quantity', 'Menge', 'Quantité'],
  'orders[].price': ['Price', 'Preis', 'Prix'],
} satisfies Translations;

/** What the pages say. */
export const texts = {
  home: ['One set of rules, everywhere', 'Ein Regelwerk, überall', 'Les mêmes règles, partout'],
  homeLead: [
    'Each form here is drawn from its validator, checked as you type, and checked again on the server.',
    'Jedes Formular hier entsteht aus seinem Validator, wird beim Tippen geprüft und auf dem Server noch einmal.',
    'Chaque formulaire est tiré de son validateur, vérifié pendant la saisie, puis à nouveau sur le serveur.',
  ],
  signup: ['Sign up', 'Registrieren', 'Inscription'],
  signupLead: [
    'The server says whether a username is free while you type.',
    'Der Server sagt schon beim Tippen, ob ein Benutzername frei ist.',
    'Le serveur indique pendant la saisie si le nom est libre.',
  ],
  itinerary: ['Itinerary', 'Reiseplan', 'Itinéraire'],
  itineraryLead: [
    'Add a stop at a time that is still free.',
    'Fügen Sie einen Termin zu einer freien Uhrzeit hinzu.',
    'Ajoutez une étape à une heure encore libre.',
  ],
  questionnaire: ['Questionnaire', 'Fragebogen', 'Questionnaire'],
  questionnaireLead: [
    'Any yes needs an explanation, and we need one way to reach you.',
    'Jedes Ja braucht eine Erläuterung, und wir brauchen einen Kontaktweg.',
    'Tout oui demande une explication, et il nous faut un moyen de vous joindre.',
  ],
  contact: ['How may we reach you?', 'Wie dürfen wir Sie erreichen?', 'Comment vous joindre ?'],
  customers: ['Customers', 'Kunden', 'Clients'],
  customersLead: [
    'Sample data, with forms and details drawn from display metadata.',
    'Beispieldaten, mit Formularen und Details aus den Metadaten.',
    'Des données d’exemple, avec formulaires et fiches tirés des métadonnées.',
  ],
  request: ['Travel request', 'Reiseantrag', 'Demande de voyage'],
  requestLead: [
    'This form and its rules come from the database.',
    'Dieses Formular und seine Regeln kommen aus der Datenbank.',
    'Ce formulaire et ses règles viennent de la base de données.',
  ],
  admin: ['Rules', 'Regeln', 'Règles'],
  adminLead: [
    'Change the rules of the travel request. They apply from the next request on.',
    'Ändern Sie die Regeln des Reiseantrags. Sie gelten ab der nächsten Anfrage.',
    'Modifiez les règles de la demande de voyage. Elles s’appliquent dès la requête suivante.',
  ],
  addRule: ['Add a rule', 'Regel hinzufügen', 'Ajouter une règle'],
  editDocument: ['Edit the whole document', 'Das ganze Dokument bearbeiten', 'Modifier tout le document'],
  api: ['API', 'API', 'API'],
  apiLead: [
    'The Nest and Fastify routes in Swagger UI, described by their rules.',
    'Die Nest- und Fastify-Routen in Swagger UI, beschrieben durch ihre Regeln.',
    'Les routes Nest et Fastify dans Swagger UI, décrites par leurs règles.',
  ],
  saved: ['Saved.', 'Gespeichert.', 'Enregistré.'],
  edit: ['Edit', 'Bearbeiten', 'Modifier'],
  previous: ['Previous', 'Zurück', 'Précédent'],
  next: ['Next', 'Weiter', 'Suivant'],
  pages: ['Pages', 'Seiten', 'Pages'],
  menu: ['Menu', 'Menü', 'Menu'],
  language: ['Language', 'Sprache', 'Langue'],
  notFound: ['There is no such page', 'Diese Seite gibt es nicht', 'Cette page n’existe pas'],
} satisfies Translations;

export type Text = keyof typeof texts;
